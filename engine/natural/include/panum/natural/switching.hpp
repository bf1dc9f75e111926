#pragma once

#include "panum/natural/meridian.hpp"
#include "panum/natural/survey.hpp"

namespace panum::natural {

enum class Varied { beta, mu, interocular, dmax };

struct SwitchingOptions : SurveyOptions {
  PatchOptions patches;
  Varied varied = Varied::beta;
  std::vector<double> values{};

  void describe(Parameters& parameters);
};

/// The switching eccentricity as one parameter varies, with the same random numbers for each value.
/// Eq. 2 is a proportion, so it is scaled to the geometric mean of the measurements.
class Switching : public Survey {
 public:
  explicit Switching(const SwitchingOptions& options);
  [[nodiscard]] std::size_t size() const override { return variants_.size() * block_size(); }
  void add_world(int index, std::span<double> sums) const override;

 private:
  void add_fixation(const World& world, const Eigen::Vector3d& fixation, const Eyes& eyes,
                    Random& random, std::span<double> sums) const override;
  [[nodiscard]] std::vector<Table> tables(const Tally& tally) const override;
  [[nodiscard]] std::size_t block_size() const;

  Patches patches_;
  Meridian meridian_;
  std::vector<Sampler> variants_;
};

}  // namespace panum::natural
