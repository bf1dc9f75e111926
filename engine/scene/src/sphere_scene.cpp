#include "panum/scene/sphere_scene.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "solid_noise.hpp"

namespace panum {
namespace {

constexpr float background_grey = 0.5F;
constexpr float ground_grey = 0.35F;
constexpr float texture_gain = 1.3F;  // for an RMS contrast of about 0.25

float grey_of(const Hit& hit) {
  if (!hit.found()) return background_grey;
  return hit.sphere != nullptr ? hit.sphere->grey : ground_grey;
}

// Light comes from the whole sky, and most of it from above, behind and to the left.
float lit_grey_of(const Hit& hit) {
  const auto sunward = static_cast<float>(hit.normal.dot(Eigen::Vector3d(-0.36, -0.8, -0.48)));
  return (0.35F + 0.45F * grey_of(hit)) * (0.65F + 0.35F * sunward);
}

}  // namespace

void FlatSpheres::shade(const Eigen::Vector3d& origin, std::span<const Eigen::Vector3d> directions,
                        std::span<float> luminances) const {
  for (std::size_t ray = 0; ray < directions.size(); ++ray) {
    luminances[ray] = grey_of(world_.cast(origin, directions[ray]));
  }
}

void TexturedSpheres::shade(const Eigen::Vector3d& origin,
                            std::span<const Eigen::Vector3d> directions,
                            std::span<float> luminances) const {
  constexpr std::size_t batch = noise::SurfacePoints::capacity;
  std::array<Hit, batch> hits;
  noise::SurfacePoints points;
  points.pixel_size.fill(1);
  noise::SurfacePoints::Values texture{};
  for (std::size_t first = 0; first < directions.size(); first += batch) {
    const std::size_t count = std::min(batch, directions.size() - first);
    world_.cast(origin, directions.subspan(first, count), hits);
    for (std::size_t ray = 0; ray < count; ++ray) {
      const Hit& hit = hits[ray];
      if (!hit.found()) continue;
      // An oblique turn, so that the noise's lattice lines up with neither ground nor retina.
      const Eigen::Vector3d place = 2 * hit.point.sum() / 3 - hit.point.array();
      points.x[ray] = static_cast<float>(place.x());
      points.y[ray] = static_cast<float>(place.y());
      points.z[ray] = static_cast<float>(place.z());
      points.pixel_size[ray] = static_cast<float>(hit.distance * pixel_angle_);
      points.facing[ray] = static_cast<float>(-hit.normal.dot(directions[first + ray]));
    }
    noise::fill(points, count, texture);
    for (std::size_t ray = 0; ray < count; ++ray) {
      const float textured = lit_grey_of(hits[ray]) * (1 + texture_gain * texture[ray]);
      luminances[first + ray] =
          hits[ray].found() ? std::min(std::max(textured, 0.0F), 1.0F) : background_grey;
    }
  }
}

}  // namespace panum
