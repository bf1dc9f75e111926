#pragma once

#include <Eigen/Core>
#include <cmath>
#include <cstdint>
#include <limits>

#include "panum/core/units.hpp"

namespace panum {

/// The length of a ray that meets nothing.
inline constexpr double endless = std::numeric_limits<double>::infinity();

struct Sphere {
  Eigen::Vector3d centre;
  double radius = 0;
  double gap = 0;          ///< from the head's origin to the nearest point
  float grey = 0;          ///< even between 0 and 1
  std::uint32_t rank = 0;  ///< its place in its world, from near to far

  /// How far a ray with a unit direction goes before it enters; `endless` if it never does.
  [[nodiscard]] EIGEN_ALWAYS_INLINE double entry(const Eigen::Vector3d& origin,
                                                 const Eigen::Vector3d& direction) const {
    const double x = centre.x() - origin.x();
    const double y = centre.y() - origin.y();
    const double z = centre.z() - origin.z();
    const double along = x * direction.x() + y * direction.y() + z * direction.z();
    // From the line's distance to the centre, which does not cancel for a small, far sphere.
    const double half_chord_squared =
        square(radius) - (square(x - along * direction.x()) + square(y - along * direction.y()) +
                          square(z - along * direction.z()));
    if (half_chord_squared < 0) return endless;
    const double distance = along - std::sqrt(half_chord_squared);
    return distance > 0 ? distance : endless;
  }
};

/// Where a ray ends. If it leaves the world, `distance` is `endless` and the rest is zero.
struct Hit {
  double distance = endless;
  const Sphere* sphere = nullptr;  ///< null on the ground too; lives as long as its world
  Eigen::Vector3d point = Eigen::Vector3d::Zero();
  Eigen::Vector3d normal = Eigen::Vector3d::Zero();  ///< outward, of unit length

  [[nodiscard]] bool found() const { return distance < endless; }
};

}  // namespace panum
