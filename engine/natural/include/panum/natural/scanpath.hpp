#pragma once

#include "panum/natural/survey.hpp"

namespace panum::natural {

struct ScanpathOptions {
  SamplerOptions sampler;
  int fixations = 40;
  FieldOptions field{.points = 1000};
  DisparityBins disparities{.count = 51};

  void describe(Parameters& parameters);
};

/// Fixations one after another in `Sampler(options.sampler).world(0)`. Recorded ones keep their
/// order, and end with the recording. Tables: scanpath and counts.
class Scanpath : public Study {
 public:
  explicit Scanpath(const ScanpathOptions& options);

  void advance(int threads) override;
  [[nodiscard]] double progress() const override;
  [[nodiscard]] Result result() const override;

 private:
  void count_disparities(int number, const Eyes& eyes);

  ScanpathOptions options_;
  Sampler sampler_;
  std::unique_ptr<World> world_;
  Random random_;
  std::size_t length_;
  Table path_;
  Table counts_;
};

/// Throws InputError if the world shows nothing to fixate.
Eigen::Vector3d fixation_in_first_world(const Sampler& sampler, const World& world,
                                        std::size_t index, Random& random);

}  // namespace panum::natural
