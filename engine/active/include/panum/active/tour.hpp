// The worlds that the observer visits, and what it looks at in each.
#pragma once

#include <Eigen/Core>
#include <cstdint>

#include "panum/scene/sphere_world.hpp"

namespace panum::active {

enum class Sampling { surface, direction };

struct TourOptions {
  SphereWorldOptions world;
  Sampling sampling = Sampling::surface;
  double max_fixation_deg = 45;
  int fixations = 10;
  std::uint64_t seed = 1;

  void describe(Parameters& parameters);
};

/// World number `index`, from 0, of a seed. `panum active` and `panum active view` show the first.
SphereWorld tour_world(const SphereWorldOptions& options, double interocular_m, std::uint64_t seed,
                       int index);

class Tour {
 public:
  Tour(const TourOptions& options, double interocular_m, int index);

  [[nodiscard]] const SphereWorld& world() const { return world_; }
  /// A point that both eyes see; the same whatever the eyes did before.
  [[nodiscard]] Eigen::Vector3d target(int fixation) const;
  /// For a study's own draws in this world.
  [[nodiscard]] Random spare_random() const { return random_.fork(2); }

 private:
  TourOptions options_;
  double interocular_m_;
  Random random_;
  SphereWorld world_;
};

}  // namespace panum::active
