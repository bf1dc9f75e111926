#include "panum/active/observer.hpp"

#include <catch_amalgamated.hpp>
#include <cmath>

#include "learned.hpp"
#include "panum/active/trial.hpp"

namespace panum::active {
namespace {

using Catch::Matchers::WithinAbs;

// Nothing but ground is near, so the controller has a single surface to verge on.
SphereWorld bare_ground(double below_m) {
  return {{.dmax_m = 100, .lmin_m = 10, .ground_m = below_m}, 0.065, Random(2)};
}

}  // namespace

TEST_CASE("A saccade turns both eyes to the target's direction and leaves their vergence") {
  Observer observer({}, {}, bare_ground(1), nullptr);
  const double before = observer.eyes().vergence;
  const Eigen::Vector3d target(0.3, 1, 0.9);
  observer.saccade(target);
  CHECK(observer.mode() == "saccade");
  CHECK_THAT(observer.eyes().vergence, WithinAbs(before, 1e-15));
  // Each eye misses by half the error, along its own twisted meridian.
  const Eyes& eyes = observer.eyes();
  const double twist = eyes.right.posture().torsion - eyes.left.posture().torsion;
  CHECK_THAT(eyes.disparity(target).norm(),
             WithinAbs(-observer.error() * std::cos(twist / 2), 1e-12));
  CHECK(natural::cyclopean_eye(observer.eyes()).retinal_position(target).norm() < 1e-3);
  observer.step();
  CHECK(observer.error() == 0);
  CHECK(observer.eyes().left.head_from_eye() == fixate(target, {}).left.head_from_eye());
}

TEST_CASE("The controller verges on the ground, from nearer and from farther") {
  const TrialOptions options;
  Observer observer(options.observer, {}, bare_ground(1), &learned(vergence::Model::robust));
  for (const Eigen::Vector3d& target :
       {Eigen::Vector3d(0.4, 1, 1.6), Eigen::Vector3d(0, 1, 0.4), Eigen::Vector3d(-0.5, 1, 1.5)}) {
    const Outcome outcome = hold_fixation(observer, target, options);
    CHECK(!outcome.failed);
    CHECK(std::abs(outcome.error_deg) < 0.1);  // half a pixel
    CHECK(outcome.settling_steps >= 1);
    CHECK(outcome.settling_steps < options.steps);
  }
}

TEST_CASE("The controller verges on what it sees, and knows nothing of the target's distance") {
  const TrialOptions options;
  const Eigen::Vector3d on_ground(0, 1, 1);
  Observer observer(options.observer, {}, bare_ground(1), &learned(vergence::Model::robust));
  const Outcome outcome = hold_fixation(observer, on_ground / 2, options);
  CHECK(outcome.failed);
  CHECK(outcome.settling_steps == options.steps);
  CHECK_THAT(observer.eyes().vergence, WithinAbs(fixate(on_ground, {}).vergence, radians(0.1)));
}

}  // namespace panum::active
