#include "panum/scene/sphere_laws.hpp"

#include <algorithm>
#include <array>
#include <catch_amalgamated.hpp>
#include <cmath>
#include <vector>

#include "panum/core/error.hpp"
#include "panum/core/moments.hpp"
#include "panum/geometry/directions.hpp"
#include "panum/scene/sphere_world.hpp"

namespace panum {
namespace {

using Catch::Matchers::ContainsSubstring;
using Catch::Matchers::WithinRel;

// Kolmogorov-Smirnov at p = 0.001.
bool is_even_from_0_to_1(std::vector<double> shares) {
  std::sort(shares.begin(), shares.end());
  const auto count = static_cast<double>(shares.size());
  double distance = 0;
  for (std::size_t i = 0; i < shares.size(); ++i) {
    distance = std::max(distance, std::abs(shares[i] - (static_cast<double>(i) + 0.5) / count));
  }
  return distance < 1.95 / std::sqrt(count);
}

bool agrees(const Moments& measured, double expected) {
  return std::abs(measured.mean() - expected) < 4 * measured.standard_error();
}

}  // namespace

TEST_CASE("The laws equal their closed forms") {
  const SphereLaws laws({});
  CHECK_THAT(laws.mean_square_radius(), WithinRel(0.1617, 1e-3));
  CHECK_THAT(laws.density() * 60 * 60 * 60, WithinRel(654'000.0, 1e-3));
  CHECK_THAT(laws.surface_distance_density(1.3), WithinRel(4 * std::exp(-2) / 1.3, 1e-12));
  CHECK_THAT(SphereLaws({.alpha = 3}).mean_square_radius(),
             WithinRel(2 * std::log(200) / (1 / square(0.15) - 1 / square(30)), 1e-12));
  CHECK_THAT(SphereLaws({.alpha = 1, .radius_cap_m = 0.6}).radius_quantile(0.5),
             WithinRel(0.3, 1e-12));
  CHECK_THAT(SphereLaws({.radii = Radii::uniform}).mean_radius(), WithinRel(0.375, 1e-12));
  CHECK(SphereLaws({.radii = Radii::point_like}).mean_square_radius() == square(0.15));
}

TEST_CASE("Impossible worlds are refused by the flag at fault") {
  CHECK_THROWS_WITH(SphereLaws({.s0_m = 0.002}), ContainsSubstring("raise --s0"));
  CHECK_THROWS_WITH(SphereLaws({.radius_cap_m = 0.1}), ContainsSubstring("--radius-cap"));
  CHECK_THROWS_WITH(SphereLaws({.radius_cap_m = 31}), ContainsSubstring("--radius-cap"));
  CHECK_THROWS_WITH(SphereLaws({.s0_m = 1, .world_size_m = 1}), ContainsSubstring("--s0"));
  CHECK_THROWS_WITH(SphereLaws({.lmin_m = 1, .world_size_m = 2}), ContainsSubstring("--lmin"));
  CHECK_THROWS_AS(SphereLaws({.dmax_m = 0}), InputError);
}

TEST_CASE("Centres fill the cube evenly at the stated density, with radii from the power law") {
  const double alpha = GENERATE(-1.0, 0.0, 2.0, 3.2, 8.0);
  const SphereWorldOptions options{
      .s0_m = 0.05, .alpha = alpha, .radius_cap_m = 0.2, .lmin_m = 0, .world_size_m = 6};
  const SphereWorld world(options, 0, Random(5));
  const auto spheres = world.spheres_within(endless);
  const double expected = world.laws().density() * 216;
  CHECK(std::abs(static_cast<double>(spheres.size()) - expected) < 4 * std::sqrt(expected));
  std::array<std::vector<double>, 5> shares;
  for (const Sphere* sphere : spheres) {
    for (int axis = 0; axis < 3; ++axis) shares[axis].push_back(sphere->centre[axis] / 6 + 0.5);
    shares[3].push_back((std::pow(sphere->radius / 0.05, 1 - alpha) - 1) /
                        (std::pow(4, 1 - alpha) - 1));
    shares[4].push_back(sphere->grey);
  }
  for (const auto& share : shares) CHECK(is_even_from_0_to_1(share));
}

TEST_CASE("For one eye, ray lengths are exponential and visible surface follows eq. 4", "[large]") {
  const SphereWorldOptions options{
      .radii = GENERATE(Radii::power_law, Radii::uniform, Radii::point_like),
      .radius_cap_m = 20,  // so that no centre that matters lies beyond the cube
      .lmin_m = 0};
  const double rate = SphereLaws(options).rate();
  const std::array<double, 3> distances{0.4, 1.3, 2.5};
  std::vector<double> first_rays;
  std::array<Moments, 3> areas;
  for (int index = 0; index < 400; ++index) {
    Random random(6, index);
    const SphereWorld world(options, 0, random.fork(0));
    std::array<double, 3> area{};
    constexpr int rays = 100;
    for (int ray = 0; ray < rays; ++ray) {
      const Eigen::Vector3d direction = random_direction(random);
      const Hit hit = world.cast({0, 0, 0}, direction);
      if (ray == 0) first_rays.push_back(1 - std::exp(-rate * hit.distance));
      // The cosine of incidence has density 2c, so 1 / c has mean 2 and, held at 10, mean 1.9.
      const double slant_factor = std::min(-1 / hit.normal.dot(direction), 10.0) / 1.9;
      for (std::size_t i = 0; i < area.size(); ++i) {
        if (hit.distance < distances[i]) area[i] += square(hit.distance) * slant_factor / rays;
      }
    }
    for (std::size_t i = 0; i < area.size(); ++i) areas[i].add(area[i] * square(rate) / 2);
  }
  CHECK(is_even_from_0_to_1(first_rays));
  for (std::size_t i = 0; i < areas.size(); ++i) {
    const double x = rate * distances[i];
    CHECK(agrees(areas[i], 1 - std::exp(-x) * (1 + x + x * x / 2)));
  }
}

}  // namespace panum
