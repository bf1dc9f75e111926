#include "panum/scene/sphere_world.hpp"

#include <Eigen/Geometry>
#include <catch_amalgamated.hpp>
#include <cmath>
#include <vector>

#include "panum/core/parallel.hpp"
#include "panum/geometry/camera.hpp"
#include "panum/geometry/directions.hpp"

namespace panum {
namespace {

using Catch::Matchers::WithinAbs;
using Eigen::Vector3d;

// The plain twin: the textbook quadratic, on every sphere.
Hit cast_by_brute_force(const std::vector<const Sphere*>& spheres, const Vector3d& origin,
                        const Vector3d& direction) {
  Hit nearest;
  for (const Sphere* sphere : spheres) {
    const Vector3d offset = origin - sphere->centre;
    const double b = offset.dot(direction);
    const double distance = -b - std::sqrt(b * b - offset.squaredNorm() + square(sphere->radius));
    if (distance > 0 && distance < nearest.distance) nearest = {distance, sphere};
  }
  return nearest;
}

// Scattered rays, the cube map's seams, and runs of neighbouring pixels in a wide and a narrow
// view.
std::vector<Vector3d> test_directions(Random& random) {
  std::vector<Vector3d> directions;
  directions.reserve(400);
  for (int ray = 0; ray < 100; ++ray) directions.push_back(random_direction(random));
  for (int seam = 0; seam < 27; ++seam) {
    const Eigen::Vector3i steps(seam % 3 - 1, seam / 3 % 3 - 1, seam / 9 - 1);
    if (!steps.isZero()) directions.push_back(steps.cast<double>().normalized());
  }
  for (const double focal_px : {80, 400}) {
    const Camera camera{fixate(random_direction(random, 0.3), {}).left, focal_px, 131, 1};
    for (int x = 0; x < camera.width; ++x) directions.push_back(camera.direction(x, 0));
  }
  return directions;
}

}  // namespace

TEST_CASE("Indexed rays meet the same spheres as brute force") {
  const SphereWorldOptions options = GENERATE(
      SphereWorldOptions{.world_size_m = 8}, SphereWorldOptions{.lmin_m = 0, .world_size_m = 3},
      SphereWorldOptions{.radii = Radii::uniform, .dmax_m = 4, .world_size_m = 12},
      SphereWorldOptions{.radii = Radii::point_like, .s0_m = 0.02, .lmin_m = 0, .world_size_m = 1},
      SphereWorldOptions{.alpha = 1, .dmax_m = 0.2, .world_size_m = 10});
  for (int trial = 0; trial < 8; ++trial) {
    Random random(7, trial);
    const SphereWorld world(options, 0.2, random.fork(0));
    const std::array<Vector3d, 4> origins{{{-0.1, 0, 0}, {0.1, 0, 0}, {0, 0, 0}, {0.3, -0.2, 0.4}}};
    const Vector3d& origin = origins[trial % 4];
    const std::vector<Vector3d> directions = test_directions(random);
    std::vector<Hit> hits(directions.size());
    world.cast(origin, directions, hits);
    const auto spheres = world.spheres_within(endless);
    for (std::size_t ray = 0; ray < hits.size(); ++ray) {
      const Hit expected = cast_by_brute_force(spheres, origin, directions[ray]);
      const Hit& hit = hits[ray];
      REQUIRE(hit.sphere == expected.sphere);
      REQUIRE(hit.distance == world.cast(origin, directions[ray]).distance);
      REQUIRE(hit.found() == expected.found());
      if (!hit.found()) continue;
      REQUIRE_THAT(hit.distance, WithinAbs(expected.distance, 1e-9));
      REQUIRE(hit.point.isApprox(hit.sphere->centre + hit.sphere->radius * hit.normal));
      REQUIRE_THAT(hit.normal.norm(), WithinAbs(1, 1e-9));
      REQUIRE(world.visible(origin, hit.point));
      REQUIRE(!world.visible(origin, hit.point + 1e-5 * directions[ray]));
    }
  }
}

TEST_CASE("A world is the same whatever was asked of it first, on any number of threads") {
  const SphereWorld listed({}, 0.065, Random(8));
  const auto spheres = listed.spheres_within(5);
  const SphereWorld cast_into({}, 0.065, Random(8));
  std::vector<double> lengths(500);
  const auto length = [](const SphereWorld& world, int ray) {
    Random random(9, ray);
    return world.cast({0, 0, 0}, random_direction(random)).distance;
  };
  parallel_for(500, 3, [&](int ray) { lengths[ray] = length(cast_into, ray); });
  for (int ray = 499; ray >= 0; --ray) REQUIRE(lengths[ray] == length(listed, ray));
  const auto again = cast_into.spheres_within(5);
  REQUIRE(again.size() == spheres.size());
  for (std::size_t i = 0; i < spheres.size(); ++i) {
    REQUIRE(again[i]->centre == spheres[i]->centre);
    REQUIRE(spheres[i]->rank == i);
    REQUIRE(spheres[i]->gap >= spheres[i - (i > 0 ? 1 : 0)]->gap);
  }
}

TEST_CASE("No sphere holds an eye, or has its centre within Lmin") {
  for (int index = 0; index < 300; ++index) {
    const SphereWorld world({}, 0.2, Random(10, index));
    for (const Sphere* sphere : world.spheres_within(0.3)) {
      REQUIRE(sphere->centre.norm() >= 0.3);
      for (const double x : {-0.1, 0.0, 0.1}) {
        REQUIRE((sphere->centre - Vector3d(x, 0, 0)).norm() > sphere->radius);
      }
    }
  }
}

TEST_CASE("A sphere hides its own centre unless ignored, and never its own silhouette") {
  const SphereWorld world({}, 0, Random(11));
  const Sphere& nearest = *world.spheres_within(5).front();
  const Vector3d origin = Vector3d::Zero();
  CHECK(!world.visible(origin, nearest.centre));
  int seen = 0;
  for (const Sphere* sphere : world.spheres_within(2)) {
    const double sine = sphere->radius / sphere->centre.norm();
    const Vector3d normal = std::sqrt(1 - sine * sine) * sphere->centre.unitOrthogonal() -
                            sine * sphere->centre.normalized();
    const Vector3d edge = sphere->centre + sphere->radius * normal;
    REQUIRE(world.visible(origin, edge) == world.visible(origin, edge, sphere));
    seen += world.visible(origin, sphere->centre, sphere) ? 1 : 0;
  }
  CHECK(seen > 0);
}

TEST_CASE("The ground ends the rays that reach it, and moves no sphere") {
  const SphereWorld open({.dmax_m = 4}, 0.065, Random(12));
  const SphereWorld grounded({.dmax_m = 4, .ground_m = 0.8}, 0.065, Random(12));
  Random random(13);
  const std::vector<Vector3d> directions = test_directions(random);
  const Vector3d origin(0.0325, 0, 0);
  std::vector<Hit> hits(directions.size());
  grounded.cast(origin, directions, hits);
  int on_ground = 0;
  for (std::size_t ray = 0; ray < hits.size(); ++ray) {
    const Hit free = open.cast(origin, directions[ray]);
    const bool stopped = free.point.y() > 0.8;
    REQUIRE(grounded.visible(origin, free.point) == !stopped);
    REQUIRE(hits[ray].distance == (stopped ? 0.8 / directions[ray].y() : free.distance));
    if (!stopped) continue;
    ++on_ground;
    REQUIRE(hits[ray].sphere == nullptr);
    REQUIRE(hits[ray].normal == Vector3d(0, -1, 0));
  }
  CHECK(on_ground > 10);
}

}  // namespace panum
