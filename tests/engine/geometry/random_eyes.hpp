#pragma once

#include <Eigen/Core>
#include <cmath>

#include "panum/geometry/directions.hpp"
#include "panum/geometry/eyes.hpp"

namespace panum {

/// Up to 87° from straight ahead, and from 5 cm to 1 km away.
inline Eigen::Vector3d any_fixation(Random& random) {
  const double distance = 0.05 * std::pow(2e4, random.uniform());
  return distance * random_direction(random, 0.05);
}

inline EyeOptions any_eye_options(Random& random) {
  return {.beta_deg = random.uniform(-20, 20),
          .mu = random.uniform(-0.5, 0.5),
          .interocular_m = random.uniform(0.02, 0.08)};
}

}  // namespace panum
