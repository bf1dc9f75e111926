#pragma once

#include <Eigen/Core>

namespace panum::recordings {

/// In radians, relative to the line of sight from midway between the eyes.
struct SurfaceOrientation {
  double slant;  ///< between the normal and the line of sight, from 0 to π/2
  /// The way in which the surface recedes, counter-clockwise from 0 to 2π: 0 has the right side
  /// farther away, and π/2 the top. Right and up are an untwisted eye's, in Helmholtz order.
  double tilt;
};

/// `normal` may have any length, and face either way.
SurfaceOrientation surface_orientation(const Eigen::Vector3d& point, const Eigen::Vector3d& normal);

}  // namespace panum::recordings
