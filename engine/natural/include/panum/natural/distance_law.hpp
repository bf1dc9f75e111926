#pragma once

#include <vector>

#include "panum/core/random.hpp"
#include "panum/scene/sphere_laws.hpp"

namespace panum::natural {

/// What the observer fixates. A sphere's centre is the middle of its disc: its nearest point.
enum class Strategy { random, edges, centres };

/// Evenly over the area of visible surface (or length of edge), or evenly over the retina.
enum class Sampling { surface, direction };

/// The distribution of the distances of what one eye sees in an endless SphereWorld with no ground.
/// With Lmin = 0, random points have the density of eq. 4 by surface and an exponential one by
/// direction. Otherwise the spheres that Lmin removes are taken out of the integrals.
class DistanceLaw {
 public:
  DistanceLaw(const SphereLaws& laws, Strategy strategy, Sampling sampling);

  /// The share that is nearer than `distance`.
  [[nodiscard]] double share_within(double distance) const;
  [[nodiscard]] double draw(Random& random) const;
  /// The mean amount in sight per steradian: m² or steradians of surface, metres or radians of
  /// edge, or a number of centres.
  [[nodiscard]] double amount() const { return cumulative_.back(); }

 private:
  double step_m_;
  std::vector<double> cumulative_;  // at each multiple of the step
};

}  // namespace panum::natural
