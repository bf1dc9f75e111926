#include "panum/active/tour.hpp"

#include <algorithm>

#include "ensemble.hpp"
#include "panum/core/error.hpp"
#include "panum/core/parameters.hpp"
#include "panum/geometry/directions.hpp"

namespace panum::active {

void TourOptions::describe(Parameters& parameters) {
  parameters.add("fixations", fixations,
                 {.help = "Fixations in each world", .min = 1, .max = 1000});
  parameters.add_choice("sampling", sampling, {"surface", "direction"},
                        {.help = "Spread targets evenly over visible surface, or over directions"});
  parameters.add("fixation-limit", max_fixation_deg,
                 {.help = "Greatest angle of a target from straight ahead",
                  .unit = "deg",
                  .min = 1,
                  .max = 89});
  world.describe(parameters);
  parameters.add_seed(seed);
}

SphereWorld tour_world(const SphereWorldOptions& options, double interocular_m, std::uint64_t seed,
                       int index) {
  return {options, interocular_m, Random(seed, index).fork(0)};
}

Tour::Tour(const TourOptions& options, double interocular_m, int index)
    : options_(options),
      interocular_m_(interocular_m),
      random_(options.seed, index),
      world_(tour_world(options.world, interocular_m, options.seed, index)) {}

Eigen::Vector3d Tour::target(int fixation) const {
  Random random = random_.fork(1).fork(fixation);
  const Eyes eyes = aim(0, 0, 0, {.interocular_m = interocular_m_});
  Eigen::Vector3d chosen = Eigen::Vector3d::Zero();
  double total = 0;
  for (int ray = 0; ray < 2000; ++ray) {
    const Eigen::Vector3d direction =
        random_direction(random, std::cos(radians(options_.max_fixation_deg)));
    const auto point = binocular_point(world_, eyes, direction);
    if (!point) continue;
    if (options_.sampling == Sampling::direction) return *point;
    const double area = point->squaredNorm() /
                        std::max(-world_.cast({0, 0, 0}, direction).normal.dot(direction), 0.05);
    total += area;
    if (random.uniform() * total < area) chosen = *point;
  }
  if (total == 0)
    throw InputError("both eyes see nothing in a world: lower --dmax or raise --world-size");
  return chosen;
}

}  // namespace panum::active
