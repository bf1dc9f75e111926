#pragma once

#include "panum/natural/survey.hpp"

namespace panum::natural {

struct DistanceOptions : SurveyOptions {
  FieldOptions field{.points = 10};
  std::optional<double> farthest_m{};
  int bins = 52;

  void describe(Parameters& parameters);
};

/// The place of a histogram's maximum, from a fit of r^k e^(−λr) to the bins above half of it.
double peak_distance(Sums weights, const Bins& bins);

/// P(r) of the fixations and of the points seen, beside the analytic laws. Tables: distances and
/// summary.
class Distances : public Survey {
 public:
  explicit Distances(const DistanceOptions& options);
  [[nodiscard]] std::size_t size() const override;

 private:
  void add_fixation(const World& world, const Eigen::Vector3d& fixation, const Eyes& eyes,
                    Random& random, std::span<double> sums) const override;
  [[nodiscard]] std::vector<Table> tables(const Tally& tally) const override;

  FieldOptions field_;
  Bins bins_;
};

}  // namespace panum::natural
