#include "panum/slant/surface.hpp"

#include <catch_amalgamated.hpp>

#include "panum/core/units.hpp"
#include "panum/recordings/surface_orientation.hpp"
#include "panum/slant/surface_survey.hpp"

namespace panum::slant {
namespace {

using Catch::Matchers::WithinAbs;

// Greenwald and Knill's equations 2.1 and 2.2.
double printed_disparity_deg(const Pose& pose, const Viewing& viewing) {
  using std::cos;
  using std::sin;
  const double slant = radians(pose.slant_deg);
  const double tilt = radians(pose.tilt_deg);
  const double spin = radians(pose.spin_deg);
  const double half_vergence = std::atan(viewing.interocular_m / (2 * viewing.distance_m));
  const double rise = cos(spin) * square(sin(slant / 2)) * sin(2 * tilt) -
                      sin(spin) * (square(cos(tilt)) + cos(slant) * square(sin(tilt)));
  const double depth = cos(tilt - spin) * sin(half_vergence) * sin(slant);
  const double run = cos(half_vergence) *
                     (cos(slant) * cos(tilt) * cos(tilt - spin) + sin(tilt) * sin(tilt - spin));
  return degrees(std::atan(rise / (depth - run)) - std::atan(-rise / (depth + run)));
}

}  // namespace

TEST_CASE("Projection gives the printed formula, and the slant and tilt that depth maps report") {
  Random random(1);
  for (int trial = 0; trial < 300; ++trial) {
    const Pose pose{random.uniform(-89, 89), random.uniform(0, 360), random.uniform(0, 180)};
    const Viewing viewing{random.uniform(0.1, 3), random.uniform(0.02, 0.1)};
    const LineOrientations seen = LineViewer(viewing).orientations(pose);
    CHECK_THAT(std::remainder(seen.disparity_deg() - printed_disparity_deg(pose, viewing), 180),
               WithinAbs(0, 1e-9));
    CHECK(std::abs(seen.disparity_deg()) <= 90);

    const Plane plane = pose.plane(viewing);
    const Camera camera = viewing.camera(Side::left, 40, 50);
    const Eigen::Vector2d end =
        camera.project(plane.centre + 0.02 * plane.head_from_plane.col(1)) - camera.centre();
    CHECK_THAT(std::remainder(degrees(std::atan2(-end.y(), end.x())) - seen.left_deg, 180),
               WithinAbs(0, 1e-8));

    const auto found = recordings::surface_orientation(plane.centre, plane.head_from_plane.col(2));
    CHECK_THAT(degrees(found.slant), WithinAbs(std::abs(pose.slant_deg), 1e-8));
    CHECK_THAT(
        std::remainder(degrees(found.tilt) - pose.tilt_deg - (pose.slant_deg < 0 ? 180 : 0), 360),
        WithinAbs(0, 1e-8));
  }
}

TEST_CASE("The disparity gradient is 1 at its limit, which is 82.6° for the paper's viewing") {
  const LineViewer viewer({});
  CHECK_THAT(viewer.gradient_limit_deg(90), WithinAbs(82.6, 0.05));
  for (const double tilt_deg : {0, 30, 90, 200}) {
    CHECK_THAT(viewer.disparity_gradient(viewer.gradient_limit_deg(tilt_deg), tilt_deg),
               WithinAbs(1, 1e-9));
  }
}

TEST_CASE("SphereWorld's surfaces, sampled by direction, have slant density sin 2σ") {
  const Result result = SurfaceSurvey({.surfaces = 20'000}).finish();
  const Table& slants = result.table("slants");
  double share = 0;
  for (std::size_t bin = 0; bin < slants.row_count(); ++bin) {
    share += 2 * slants.number(bin, "density_per_deg");
    // Rays in one world are not independent, so this is twice Kolmogorov's 5% bound.
    CHECK_THAT(share,
               WithinAbs(square(std::sin(radians(slants.number(bin, "slant_deg") + 1))), 0.02));
  }
}

}  // namespace panum::slant
