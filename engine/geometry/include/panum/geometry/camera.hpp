#pragma once

#include <Eigen/Core>
#include <cmath>

#include "panum/geometry/eyes.hpp"

namespace panum {

/// An eye with a flat retina. Pixel centres are at whole coordinates, counted from the top left,
/// and the gaze line passes through the middle of the image.
struct Camera {
  Eye eye;
  double focal_px;
  int width;
  int height;

  [[nodiscard]] Eigen::Vector2d centre() const { return {(width - 1) / 2.0, (height - 1) / 2.0}; }

  /// The unit direction, in the head frame, that is seen at a pixel.
  [[nodiscard]] EIGEN_ALWAYS_INLINE Eigen::Vector3d direction(double x, double y) const {
    const double right = x - centre().x();
    const double down = y - centre().y();
    const double scale = 1 / std::sqrt(right * right + down * down + focal_px * focal_px);
    const Eigen::Matrix3d& axes = eye.head_from_eye();
    return (axes.col(0) * right + axes.col(1) * down + axes.col(2) * focal_px) * scale;
  }

  /// The pixel of a point in front of the eye.
  [[nodiscard]] Eigen::Vector2d project(const Eigen::Vector3d& point) const {
    const Eigen::Vector3d seen = eye.head_from_eye().transpose() * (point - eye.position());
    return centre() + seen.head<2>() * (focal_px / seen.z());
  }
};

}  // namespace panum
