#pragma once

#include <vector>

#include "panum/natural/patches.hpp"

namespace panum::natural {

/// Patches about the horizontal meridian, where horizontal stripes and circles about the fovea are
/// at right angles. At each eccentricity, the wires of a sector either side of it are pooled, from
/// the left and the right.
class Meridian {
 public:
  /// `patches` must outlive this.
  Meridian(const Patches& patches, double sector_deg);

  [[nodiscard]] std::size_t size() const { return eccentricities_deg_.size() * StripeCost::size; }
  [[nodiscard]] const std::vector<double>& eccentricities_deg() const {
    return eccentricities_deg_;
  }
  void add_wires(const Glance& glance, Random& random, std::span<double> sums) const;

  /// (H − C) / (H + C), for the costs of stripes along the meridian's image in V1 and across it.
  [[nodiscard]] double circle_preference(Sums sums, std::size_t patch) const;
  /// The least eccentricity at which the preference rises through zero; missing if it never does.
  [[nodiscard]] double switching_deg(Sums sums) const;
  /// "switches", or why it does not.
  [[nodiscard]] const char* status(Sums sums) const;

 private:
  const Patches& patches_;
  double sector_;
  std::vector<double> eccentricities_deg_{1, 2.5};
};

}  // namespace panum::natural
