#include "panum/scene/plane.hpp"

#include <cmath>

namespace panum {

std::optional<Eigen::Vector2d> Plane::intersect(const Eigen::Vector3d& origin,
                                                const Eigen::Vector3d& direction) const {
  const Eigen::Vector3d start = head_from_plane.transpose() * (origin - centre);
  const Eigen::Vector3d heading = head_from_plane.transpose() * direction;
  const double distance = -start.z() / heading.z();
  if (distance <= 0 || !std::isfinite(distance)) return std::nullopt;
  return start.head<2>() + distance * heading.head<2>();
}

void TexturedPlane::shade(const Eigen::Vector3d& origin,
                          std::span<const Eigen::Vector3d> directions,
                          std::span<float> luminances) const {
  for (std::size_t ray = 0; ray < directions.size(); ++ray) {
    const auto place = plane_.intersect(origin, directions[ray]);
    luminances[ray] = place ? texture_(*place) : 0.5F;
  }
}

}  // namespace panum
