#include "direction_index.hpp"

#include <cmath>
#include <numbers>
#include <numeric>

#include "panum/core/units.hpp"

namespace panum {
namespace {

constexpr int cube_faces = 6;

// Cells about as wide as a typical sphere looks, but fine enough to follow the few large near
// ones, which end most rays.
int cells_per_side(std::span<const Sphere> spheres, double reach) {
  if (spheres.empty()) return 1;
  double total_sine = 0;
  for (const Sphere& sphere : spheres) {
    total_sine += std::min(1.0, (sphere.radius + reach) / (sphere.gap + sphere.radius));
  }
  const auto count = static_cast<double>(spheres.size());
  return static_cast<int>(std::max(12.0, std::min(1.5 * count / total_sine, std::sqrt(count))));
}

// The tangents from the origin to a circle at (across, ahead), as places on the face from 0 to 1.
Eigen::Array2d tangent_places(double across, double ahead, double radius) {
  if (ahead <= radius) return {0, 1};
  const double clearance = square(ahead) - square(radius);
  const double spread = radius * std::sqrt(square(across) + clearance);
  const Eigen::Array2d slopes = (across * ahead + Eigen::Array2d(-spread, spread)) / clearance;
  return (0.5 + 0.5 * slopes).max(0).min(1);
}

}  // namespace

// `centre` is in the face's own axes: u, v and ahead.
void DirectionIndex::cover(int face, const Eigen::Vector3d& centre, double radius,
                           std::uint32_t member, std::vector<Entry>& entries) const {
  const double outside = std::max(std::abs(centre.x()), std::abs(centre.y())) - centre.z();
  if (outside > std::numbers::sqrt2 * radius) return;
  const Eigen::Array2d us = tangent_places(centre.x(), centre.z(), radius);
  const Eigen::Array2d vs = tangent_places(centre.y(), centre.z(), radius);

  // A cell is covered if its middle is within the sphere's angular radius plus its own.
  const double cell_sine = std::numbers::sqrt2 / side_;
  const double tangent_squared = centre.squaredNorm() - square(radius);
  const double least_along =
      tangent_squared > 0
          ? std::sqrt(tangent_squared * (1 - square(cell_sine))) - radius * cell_sine
          : -endless;
  const double width = 2.0 / side_;
  for (int row = step(vs[0]), last_row = step(vs[1]); row <= last_row; ++row) {
    for (int column = step(us[0]), last = step(us[1]); column <= last; ++column) {
      const Eigen::Vector3d middle((column + 0.5) * width - 1, (row + 0.5) * width - 1, 1);
      if (middle.dot(centre) < least_along * middle.norm()) continue;
      entries.push_back(
          {static_cast<std::uint32_t>((face * side_ + row) * side_ + column), member});
    }
  }
}

DirectionIndex::DirectionIndex(std::span<const Sphere> spheres, double reach)
    : side_(cells_per_side(spheres, reach)), starts_(cube_faces * side_ * side_ + 1) {
  std::vector<Entry> entries;
  entries.reserve(8 * spheres.size());
  for (std::uint32_t member = 0; member < spheres.size(); ++member) {
    // A ray from elsewhere meets the sphere only if its parallel from the origin meets this one.
    const double swollen = spheres[member].radius + reach;
    const Eigen::Vector3d& centre = spheres[member].centre;
    for (int face = 0; face < cube_faces; ++face) {
      const int axis = face / 2;
      const double ahead = face % 2 == 0 ? centre[axis] : -centre[axis];
      cover(face,
            {centre[CubePoint::axis_after[axis]], centre[CubePoint::axis_after[axis + 1]], ahead},
            swollen, member, entries);
    }
  }
  for (const Entry& entry : entries) ++starts_[entry.cell];
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  members_.resize(entries.size());
  // Backwards, which leaves each start at the beginning of its cell, and the members in order.
  std::for_each(entries.rbegin(), entries.rend(),
                [&](const Entry& entry) { members_[--starts_[entry.cell]] = entry.member; });
}

}  // namespace panum
