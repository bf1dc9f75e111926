// One SphereWorld, in the head frame.
//
// Nearly every ray starts at an eye and ends within a few metres. So the world is made in shells
// from near to far, each only when first needed, and each shell is indexed by direction. A shell
// has its own random stream: the world is the same whatever is asked of it, in whatever order.
#pragma once

#include <Eigen/Core>
#include <memory>
#include <span>
#include <vector>

#include "panum/core/random.hpp"
#include "panum/scene/sphere.hpp"
#include "panum/scene/sphere_laws.hpp"

namespace panum {

class SphereShells;

/// Threads may share one world, and so do its copies. Directions must have unit length. A ray may
/// start anywhere, but the index serves only those from within half the interocular distance of
/// the origin.
class SphereWorld {
 public:
  /// No sphere holds an eye or the point midway between them. With `interocular_m` = 0 there is
  /// one eye, at the origin. Throws InputError as SphereLaws does.
  SphereWorld(const SphereWorldOptions& options, double interocular_m, const Random& random);

  [[nodiscard]] const SphereLaws& laws() const;

  [[nodiscard]] Hit cast(const Eigen::Vector3d& origin, const Eigen::Vector3d& direction) const;
  /// The same hits, and several times faster where successive rays are neighbours.
  void cast(const Eigen::Vector3d& origin, std::span<const Eigen::Vector3d> directions,
            std::span<Hit> hits) const;

  /// Whether the straight line from `origin` reaches `point`, or comes within a micrometre of it.
  /// So a point on the near side or the silhouette of a sphere is not hidden by that sphere.
  /// `ignored`, if given, is seen through: for the visibility of its centre.
  [[nodiscard]] bool visible(const Eigen::Vector3d& origin, const Eigen::Vector3d& point,
                             const Sphere* ignored = nullptr) const;

  /// Every sphere whose gap is below `distance`, from near to far. The time grows with the cube of
  /// `distance`. Spheres under the ground are among them.
  [[nodiscard]] std::vector<const Sphere*> spheres_within(double distance) const;

 private:
  std::shared_ptr<const SphereShells> shells_;
};

}  // namespace panum
