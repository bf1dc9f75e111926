#include "ensemble.hpp"

#include <algorithm>
#include <vector>

#include "panum/core/parallel.hpp"
#include "panum/core/parameters.hpp"

namespace panum::active {

void append_estimates(const std::vector<Estimate>& estimates, std::vector<Cell>& cells) {
  for (const Estimate& estimate : estimates) {
    cells.insert(cells.end(), {estimate.value, estimate.half_interval});
  }
}

void describe_worlds(Parameters& parameters, int& worlds) {
  parameters.add("worlds", worlds,
                 {.help = "Worlds; confidence intervals come from the spread between them",
                  .min = 1,
                  .max = 1e6});
}

Ensemble::Ensemble(const TrialOptions& trial, int worlds, Eigen::Index sum_count)
    : tour_(trial.tour),
      interocular_m_(trial.observer.eyes.interocular_m),
      training_(trial),
      worlds_(worlds),
      sums_(sum_count) {}

void Ensemble::advance(int threads) {
  if (!training_.done()) return training_.advance();
  const int first = sums_.worlds();
  const int batch = threads > 1 ? std::min(8 * threads, 256) : 1;
  std::vector<Jackknife::Sums> slots(std::min(batch, worlds_ - first));
  parallel_for(static_cast<int>(slots.size()), threads, [&](int slot) {
    slots[slot].setZero(sums_.size());
    measure(Tour(tour_, interocular_m_, first + slot), slots[slot]);
  });
  for (const Jackknife::Sums& slot : slots) sums_.add(slot);
}

std::optional<Eigen::Vector3d> binocular_point(const SphereWorld& world, const Eyes& eyes,
                                               const Eigen::Vector3d& direction) {
  const Hit hit = world.cast(Eigen::Vector3d::Zero(), direction);
  if (hit.found() && world.visible(eyes.left.position(), hit.point) &&
      world.visible(eyes.right.position(), hit.point)) {
    return hit.point;
  }
  return std::nullopt;
}

}  // namespace panum::active
