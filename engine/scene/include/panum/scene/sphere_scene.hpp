// A SphereWorld as the renderer sees it. Rays that leave the world see mid-grey.
#pragma once

#include <Eigen/Core>
#include <span>
#include <utility>

#include "panum/scene/renderer.hpp"
#include "panum/scene/sphere_world.hpp"

namespace panum {

/// Each sphere in its own flat grey: the picture whose power spectrum the paper measures.
class FlatSpheres : public Scene {
 public:
  explicit FlatSpheres(SphereWorld world) : world_(std::move(world)) {}

  void shade(const Eigen::Vector3d& origin, std::span<const Eigen::Vector3d> directions,
             std::span<float> luminances) const override;

 private:
  SphereWorld world_;
};

/// Matt surfaces, lit from above and carved from one solid noise of equal contrast in each octave.
class TexturedSpheres : public Scene {
 public:
  /// `pixel_angle` is 1 / focal_px. Detail too fine for such pixels fades out, as it would through
  /// a lens, so the texture does not alias. Silhouettes stay sharp.
  TexturedSpheres(SphereWorld world, double pixel_angle)
      : world_(std::move(world)), pixel_angle_(pixel_angle) {}

  void shade(const Eigen::Vector3d& origin, std::span<const Eigen::Vector3d> directions,
             std::span<float> luminances) const override;

 private:
  SphereWorld world_;
  double pixel_angle_;
};

}  // namespace panum
