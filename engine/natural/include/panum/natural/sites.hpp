#pragma once

#include <vector>

#include "panum/cortex/v1_map.hpp"

namespace panum::natural {

/// Places in the visual field, on rings about the fovea.
struct SiteOptions {
  std::vector<double> eccentricities_deg;
  int directions;

  void describe(Parameters& parameters);
  /// In radians, ring by ring, counter-clockwise from the right. The fovea comes once.
  [[nodiscard]] std::vector<Complex> sites() const;
};

}  // namespace panum::natural
