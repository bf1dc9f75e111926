// Which spheres a ray from near the origin may meet, by the cell of a cube map that its direction
// passes through.
#pragma once

#include <Eigen/Core>
#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <span>
#include <vector>

#include "panum/scene/sphere.hpp"

namespace panum {

/// Face 2a looks along axis a, and face 2a + 1 against it. `u` and `v` run from 0 to 1 along the
/// next two axes.
struct CubePoint {
  int face;
  double u;
  double v;

  static constexpr std::array<int, 4> axis_after{1, 2, 0, 1};

  explicit CubePoint(const Eigen::Vector3d& direction) {
    const double x = std::abs(direction.x());
    const double y = std::abs(direction.y());
    const double z = std::abs(direction.z());
    // Arithmetic, since a branch on a random direction cannot be predicted.
    const int x_or_y = static_cast<int>(y > x);
    const int axis = x_or_y + (2 - x_or_y) * static_cast<int>(z > std::max(x, y));
    const double scale = 0.5 / std::max(std::max(x, y), z);
    face = 2 * axis + static_cast<int>(direction[axis] < 0);
    u = 0.5 + scale * direction[axis_after[axis]];
    v = 0.5 + scale * direction[axis_after[axis + 1]];
  }
};

class DirectionIndex {
 public:
  DirectionIndex() = default;
  /// For rays that start within `reach` of the origin.
  DirectionIndex(std::span<const Sphere> spheres, double reach);

  /// The row or column of a face in which `place` lies.
  [[nodiscard]] int step(double place) const {
    return std::clamp(static_cast<int>(place * side_), 0, side_ - 1);
  }
  /// Places in `spheres`, in rising order.
  [[nodiscard]] std::span<const std::uint32_t> candidates(int face, int row, int column) const {
    const int cell = (face * side_ + row) * side_ + column;
    return {members_.data() + starts_[cell], members_.data() + starts_[cell + 1]};
  }
  [[nodiscard]] std::span<const std::uint32_t> candidates(const CubePoint& point) const {
    return candidates(point.face, step(point.v), step(point.u));
  }

 private:
  struct Entry {
    std::uint32_t cell;
    std::uint32_t member;
  };

  void cover(int face, const Eigen::Vector3d& centre, double radius, std::uint32_t member,
             std::vector<Entry>& entries) const;

  int side_ = 1;
  std::vector<std::uint32_t> starts_;
  std::vector<std::uint32_t> members_;
};

}  // namespace panum
