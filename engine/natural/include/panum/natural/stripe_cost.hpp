// The total length of a patch's wires as a function of the stripes' angle (eqs. 5 and 6).
//
// One wire's cost is its length times a fixed function of its angle to the stripes. So the total is
// a Fourier series in that angle, and a few running sums stand for any number of wires. The series
// is exact for squared lengths; otherwise it is within 1e-7 at a stretch of 2, and 4e-4 at 5.
#pragma once

#include <array>

#include "panum/cortex/v1_map.hpp"
#include "panum/natural/tally.hpp"

namespace panum::natural {

class StripeCost {
 public:
  static constexpr int harmonics = 12;
  /// How many sums a patch needs.
  static constexpr std::size_t size = 1 + 2 * harmonics;

  /// Stripes lengthen a wire that runs across them by the factor `stretch`.
  StripeCost(double stretch, bool squared);

  void add(Complex wire, double weight, std::span<double> sums) const;

  [[nodiscard]] double total(Sums sums, double angle) const;
  /// The angle with the least total, to within a half turn; missing if there are no wires.
  [[nodiscard]] double best_angle(Sums sums) const;
  /// The share of the cost that the best angle saves, against a random one.
  [[nodiscard]] double anisotropy(Sums sums) const;

 private:
  bool squared_;
  std::array<double, harmonics + 1> coefficients_{};
};

}  // namespace panum::natural
