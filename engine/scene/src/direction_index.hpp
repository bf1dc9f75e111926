// Which spheres a ray from near the origin may meet, by the cell of a cube map that its direction
// passes through.
#pragma once

#include <Eigen/Core>
#include <algorithm>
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

  explicit CubePoint(const Eigen::Vector3d& direction) {
    const Eigen::Vector3d size = direction.cwiseAbs();
    // Arithmetic, since a branch on a random direction cannot be predicted.
    const int x_or_y = static_cast<int>(size.y() > size.x());
    const int axis = x_or_y + (2 - x_or_y) * static_cast<int>(size.z() > size[x_or_y]);
    const double scale = 0.5 / size[axis];
    face = 2 * axis + static_cast<int>(direction[axis] < 0);
    u = 0.5 + scale * direction[(axis + 1) % 3];
    v = 0.5 + scale * direction[(axis + 2) % 3];
  }
};

class DirectionIndex {
 public:
  DirectionIndex() = default;
  /// For rays that start within `reach` of the origin.
  DirectionIndex(std::span<const Sphere> spheres, double reach);

  /// Places in `spheres`, in rising order.
  [[nodiscard]] std::span<const std::uint32_t> candidates(const CubePoint& point) const {
    const int cell = (point.face * side_ + step(point.v)) * side_ + step(point.u);
    return {members_.data() + starts_[cell], members_.data() + starts_[cell + 1]};
  }

 private:
  struct Entry {
    std::uint32_t cell;
    std::uint32_t member;
  };

  [[nodiscard]] int step(double place) const {
    return std::clamp(static_cast<int>(place * side_), 0, side_ - 1);
  }
  void cover(int face, const Eigen::Vector3d& centre, double radius, std::uint32_t member,
             std::vector<Entry>& entries) const;

  int side_ = 1;
  std::vector<std::uint32_t> starts_;
  std::vector<std::uint32_t> members_;
};

}  // namespace panum
