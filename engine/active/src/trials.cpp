#include "trials.hpp"

#include "panum/core/error.hpp"

namespace panum::active {

Trials::Trials(const TrialOptions& options)
    : options_(options), sampler_(options.sampler), training_(options) {
  while (!training_.done()) training_.advance();
}

void Trials::add_world(int index, std::span<double> sums) const {
  const auto world = sampler_.world(index);
  Random random = sampler_.random(index);
  const std::vector<Eigen::Vector3d> targets = world->fixations(options_.fixations, random);
  sums[fixation_count] += static_cast<double>(targets.size());
  visit(*world, targets, random, sums);
}

Result Trials::report(const natural::Tally& tally) const {
  if (tally.complete() && tally.total()[fixation_count] == 0) {
    throw InputError("no world showed a target: raise --worlds or --fixations, or lower --dmax");
  }
  return {.tables = tables(tally)};
}

}  // namespace panum::active
