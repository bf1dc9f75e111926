#pragma once

#include <array>
#include <vector>

#include "panum/core/table.hpp"
#include "panum/slant/discriminant.hpp"

namespace panum::slant {

/// In 1/deg²: the binocular model's, the monocular model's, and the first less the second.
using Information = std::array<Estimate, 3>;

/// Ways to make one number of the two bands. The first is the one reported.
inline constexpr std::array<const char*, 5> band_combinations{"sum", "pooled", "mean", "low",
                                                              "high"};

struct SlantInformation {
  double slant_deg = 0;
  std::array<Information, band_combinations.size()> by_bands{};
  std::array<Estimate, 2> closed_form{};  ///< binocular and monocular, if asked for
  std::array<int, 2> steps{};             ///< of the binocular discriminant, by band
  std::vector<float> weights{};           ///< of every unit, if asked for
};

Table information_table(const std::vector<SlantInformation>& slants, bool closed_form);
/// The mean over the slants of each magnitude.
Table folded_table(const std::vector<SlantInformation>& slants, bool closed_form);
/// The same means, for each way of combining the bands.
Table bands_table(const std::vector<SlantInformation>& slants);
Table weights_table(const std::vector<SlantInformation>& slants);

}  // namespace panum::slant
