#include "panum/scene/sphere_world.hpp"

#include <cmath>

#include "sphere_shells.hpp"

namespace panum {
namespace {

// Above the rounding error of a ray that grazes a silhouette, and far below any sphere's size.
constexpr double contact_m = 1e-6;

// Calls `meet` on each sphere that the ray may enter before `length`, from near to far, until it
// returns true. `meet` may shorten `length`.
template <typename Meet>
void walk_ray(const SphereShells& shells, const Eigen::Vector3d& origin,
              const Eigen::Vector3d& direction, const double& length, Meet meet) {
  const double offset = origin.norm();
  const CubePoint heading(direction);
  const auto ends = [&](const Sphere& sphere) {
    return sphere.gap >= length + offset || meet(sphere);
  };
  for (int shell = 0; shell < shells.count(); ++shell) {
    if (shells.least_gap(shell) >= length + offset) return;
    const std::span<const Sphere> spheres = shells.spheres(shell);
    if (offset <= shells.reach()) {
      for (const std::uint32_t member : shells.index(shell).candidates(heading)) {
        if (ends(spheres[member])) return;
      }
    } else {
      for (const Sphere& sphere : spheres) {
        if (ends(sphere)) return;
      }
    }
  }
}

}  // namespace

SphereWorld::SphereWorld(const SphereWorldOptions& options, double interocular_m,
                         const Random& random)
    : shells_(std::make_shared<SphereShells>(options, interocular_m, random)) {}

const SphereLaws& SphereWorld::laws() const { return shells_->laws(); }

double SphereWorld::ground_distance(const Eigen::Vector3d& origin,
                                    const Eigen::Vector3d& direction) const {
  const SphereWorldOptions& options = laws().options();
  if (!options.ground_m || direction.y() <= 0) return endless;
  const double distance = (*options.ground_m - origin.y()) / direction.y();
  const Eigen::Vector3d size = (origin + distance * direction).cwiseAbs();
  const bool inside = std::max(size.x(), size.z()) <= options.world_size_m / 2;
  return distance > 0 && inside ? distance : endless;
}

Hit SphereWorld::cast(const Eigen::Vector3d& origin, const Eigen::Vector3d& direction) const {
  double length = ground_distance(origin, direction);
  const Sphere* nearest = nullptr;
  walk_ray(*shells_, origin, direction, length, [&](const Sphere& sphere) {
    const double distance = sphere.entry(origin, direction);
    nearest = distance < length ? &sphere : nearest;
    length = std::min(distance, length);
    return false;
  });
  if (length == endless) return {};
  const Eigen::Vector3d point = origin + length * direction;
  if (nearest == nullptr) return {length, nullptr, point, {0, -1, 0}};
  return {length, nearest, point, (point - nearest->centre) * (1 / nearest->radius)};
}

void SphereWorld::cast(const Eigen::Vector3d& origin, std::span<const Eigen::Vector3d> directions,
                       std::span<Hit> hits) const {
  for (std::size_t ray = 0; ray < directions.size(); ++ray) {
    hits[ray] = cast(origin, directions[ray]);
  }
}

bool SphereWorld::visible(const Eigen::Vector3d& origin, const Eigen::Vector3d& point,
                          const Sphere* ignored) const {
  const double distance = (point - origin).norm();
  const double length = distance - contact_m;
  if (length <= 0) return true;
  const Eigen::Vector3d direction = (point - origin) * (1 / distance);
  if (ground_distance(origin, direction) < length) return false;
  bool hidden = false;
  walk_ray(*shells_, origin, direction, length, [&](const Sphere& sphere) {
    hidden = sphere.entry(origin, direction) < length && &sphere != ignored;
    return hidden;
  });
  return !hidden;
}

std::vector<const Sphere*> SphereWorld::spheres_within(double distance) const {
  std::vector<const Sphere*> within;
  for (int shell = 0; shell < shells_->count() && shells_->least_gap(shell) < distance; ++shell) {
    for (const Sphere& sphere : shells_->spheres(shell)) {
      if (sphere.gap < distance) within.push_back(&sphere);
    }
  }
  return within;
}

}  // namespace panum
