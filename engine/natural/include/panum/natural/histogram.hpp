#pragma once

#include "panum/natural/survey.hpp"
#include "panum/natural/wiring.hpp"

namespace panum::natural {

struct HistogramOptions : SurveyOptions {
  FieldOptions field;
  DisparityBins disparities;
  int joint_bins = 51;
  FusionOptions fusion;

  void describe(Parameters& parameters);
};

/// Densities are shares of all binocular points, so what lies beyond the range is missing from
/// their integral. Tables: histogram, summary, joint and snapshots.
class Histogram : public Survey {
 public:
  explicit Histogram(const HistogramOptions& options);
  [[nodiscard]] std::size_t size() const override;

 private:
  void add_fixation(const World& world, const Eigen::Vector3d& fixation, const Eyes& eyes,
                    Random& random, std::span<double> sums) const override;
  [[nodiscard]] std::vector<Table> tables(const Tally& tally) const override;
  [[nodiscard]] std::size_t bin_slot(int axis, int bin) const;
  [[nodiscard]] std::size_t joint_slot(int column, int row) const;
  [[nodiscard]] Table summary(const Tally& tally) const;
  [[nodiscard]] Table joint(const Tally& tally) const;
  [[nodiscard]] Table snapshots(const Tally& tally) const;

  FieldOptions field_;
  FusionOptions fusion_;
  Bins bins_;
  Bins joint_bins_;
};

}  // namespace panum::natural
