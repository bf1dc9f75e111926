#include "panum/cortex/v1_map.hpp"

#include <catch_amalgamated.hpp>

#include "panum/core/random.hpp"
#include "panum/core/units.hpp"

namespace panum {
namespace {

using Catch::Matchers::WithinAbs;
using Catch::Matchers::WithinRel;

Complex random_place(Random& random) {
  const double eccentricity = radians(100) * square(random.uniform());
  return std::polar(eccentricity, random.uniform(-pi, pi));
}

TEST_CASE("The V1 map is a log(z + b), mirrored on the left, and has an inverse") {
  const V1Map map({});
  Random random(1);
  for (int i = 0; i < 500; ++i) {
    const Complex field = random_place(random);
    const Complex cortex = map.to_cortex(field);
    const Complex right_deg(degrees(std::abs(field.real())), degrees(field.imag()));
    const Complex plain = 17.3 * (std::log(right_deg + 0.75) - std::log(0.75));
    CHECK_THAT(cortex.real(), WithinAbs(std::copysign(plain.real(), field.real()), 1e-10));
    CHECK_THAT(cortex.imag(), WithinAbs(plain.imag(), 1e-10));
    CHECK(std::abs(map.to_field(cortex, V1Map::hemifield(field)) - field) < 1e-12);
  }
}

TEST_CASE("A short step is magnified by a / |z + b| and turned as field_angle says") {
  const V1Map map({});
  Random random(2);
  for (int i = 0; i < 200; ++i) {
    const Complex field = random_place(random);
    const double angle = random.uniform(-pi, pi);
    const Complex step = map.to_cortex(field + std::polar(1e-8, angle)) - map.to_cortex(field);
    const double magnification =
        17.3 / std::hypot(std::abs(field.real()) + radians(0.75), field.imag());
    CHECK_THAT(std::abs(step) / 1e-8, WithinRel(magnification, 1e-4));
    CHECK_THAT(std::remainder(map.field_angle(field, std::arg(step)) - angle, 2 * pi),
               WithinAbs(0, 1e-4));
  }
}

TEST_CASE("A wire joins its cells, and keeps its length as it crosses between hemispheres") {
  const V1Map map({});
  const Complex from(-0.3, 0.1);
  const Complex to(-0.25, 0.12);
  const Wire within = map.wire(from, to);
  CHECK(std::abs(within.in_left - (map.to_cortex(to) - map.to_cortex(from))) < 1e-12);
  CHECK(within.in_right == Complex());

  const Wire across = map.wire({-1e-4, 0.5}, {3e-4, 0.5});
  CHECK_THAT(std::abs(across.in_right) / std::abs(across.in_left), WithinRel(3, 1e-3));
  CHECK_THAT(across.length(), WithinRel(map.wire({1e-4, 0.5}, {5e-4, 0.5}).length(), 1e-3));
}

}  // namespace
}  // namespace panum
