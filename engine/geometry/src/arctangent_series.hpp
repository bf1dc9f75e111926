#pragma once

#include <array>
#include <cstddef>
#include <numbers>

namespace panum::batch {

inline constexpr std::size_t arctangent_terms = 15;

/// The coefficients of x, x³, x⁵ … in a polynomial within 3e-13 of atan x on [−1, 1]. It is the
/// start of the Chebyshev series 2 Σ (−1)ᵏ v²ᵏ⁺¹ T₂ₖ₊₁(x) / (2k + 1), with v = √2 − 1.
inline constexpr auto arctangent_series = [] {
  using Odd = std::array<double, arctangent_terms>;
  constexpr double v = std::numbers::sqrt2 - 1;
  Odd sum{};
  Odd previous{1};
  Odd chebyshev{1};
  double power = 2 * v;
  for (std::size_t k = 0; k < arctangent_terms; ++k) {
    Odd next{};  // Tₙ₊₂ = (4x² − 2) Tₙ − Tₙ₋₂
    for (std::size_t i = 0; i < arctangent_terms; ++i) {
      sum[i] += power / static_cast<double>(2 * k + 1) * chebyshev[i];
      next[i] = (i > 0 ? 4 * chebyshev[i - 1] : 0) - 2 * chebyshev[i] - previous[i];
    }
    previous = chebyshev;
    chebyshev = next;
    power *= -v * v;
  }
  return sum;
}();

}  // namespace panum::batch
