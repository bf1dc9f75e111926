#include <algorithm>
#include <numeric>

#include "panum/natural/distances.hpp"
#include "panum/natural/ring_power.hpp"
#include "panum/natural/spectrum.hpp"
#include "panum/natural/stripe_cost.hpp"
#include "panum/natural/visuomotor.hpp"
#include "panum/natural/zones.hpp"
#include "refusal.hpp"
#include "run.hpp"

namespace panum::natural {
namespace {

Files gaze_at(const std::string& rows) {
  return {{"gaze", "fixation_x,fixation_y,fixation_z\n" + rows}};
}

// Equation 6 as it is printed.
double plain_total(const std::vector<Complex>& wires, double angle, double stretch, bool squared) {
  double total = 0;
  for (const Complex wire : wires) {
    const double length =
        std::hypot(wire.real() * std::cos(angle) + wire.imag() * std::sin(angle),
                   stretch * (wire.real() * std::sin(angle) - wire.imag() * std::cos(angle)));
    total += squared ? length * length : length;
  }
  return total;
}

TEST_CASE("The stripe angle is as good as a plain search of eq. 6 finds") {
  Random random(3);
  for (int trial = 0; trial < 24; ++trial) {
    const double stretch = trial % 3 == 0 ? 5 : 2;
    const bool squared = trial % 4 == 0;
    const StripeCost cost(stretch, squared);
    std::vector<Complex> wires(1 + trial);
    std::vector<double> sums(StripeCost::size);
    for (Complex& wire : wires) {
      wire.real(random.normal());
      wire.imag(random.normal());
      cost.add(wire, 1, sums);
    }
    double least = endless;
    for (int i = 0; i < 1800; ++i) {
      least = std::min(least, plain_total(wires, radians(i / 10.0), stretch, squared));
    }
    const double tolerance = stretch == 5 && !squared ? 2e-3 : 1e-5;
    const double best = cost.best_angle(sums);
    CHECK_THAT(plain_total(wires, best, stretch, squared), WithinRel(least, tolerance));
    CHECK_THAT(cost.total(sums, best), WithinRel(least, tolerance));
  }
}

TEST_CASE(
    "Stripes are circles if the eyes only twist, and horizontal at the fovea if they do not") {
  const std::string flags = "world=point worlds=8 patch-radius=0.1 ";
  const Result twisted =
      run("stripes", flags + "interocular=0.001 dmax=100 beta=5 eccentricities=20,60");
  const Table& circles = twisted.table("stripes");
  for (std::size_t row = 0; row < circles.row_count(); ++row) {
    const double outward = std::atan2(circles.number(row, "y_deg"), circles.number(row, "x_deg"));
    CHECK(std::abs(std::cos(radians(circles.number(row, "stripe_deg")) - outward)) < 0.04);
  }
  CHECK(twisted.table("switching").text(0, "status") == "circular from the fovea");
  const Result shifted = run("stripes", flags + "beta=0 dmax=30 eccentricities=3");
  for (const double angle : shifted.table("stripes").numbers("stripe_deg"))
    CHECK(std::abs(angle) < 2);
}

TEST_CASE("Where angles are small, the switch moves in proportion to the interocular distance") {
  const Table table = run("switching",
                          "world=point worlds=32 beta=4 mu=0 vary=interocular "
                          "values=0.01,0.02")
                          .tables[0];
  for (const char* column : {"switching_deg", "equation_1_deg"}) {
    CHECK_THAT(table.number(1, column) / table.number(0, column), WithinRel(2, 0.08));
  }
  CHECK_THAT(table.number(1, "equation_2_deg") / table.number(0, "equation_2_deg"),
             WithinRel(4, 1e-9));
  CHECK_THAT(refusal([] { run("switching", "vary=mu values=3"); }), ContainsSubstring("--values"));
}

TEST_CASE(
    "At the fovea, mean disparity is the vergence less the mean angle that the eyes subtend") {
  // By eq. 4, the mean of 1/r is 1/Dmax.
  const Result result = run("histogram", "world=point lmin=0 dmax=4 field=0.1 worlds=16 range=20",
                            gaze_at("0,0,1\n"));
  const Table& summary = result.table("summary");
  CHECK_THAT(summary.number(0, "horizontal_mean_deg"),
             WithinAbs(degrees(2 * std::atan(0.0325) - 0.065 / 4), 0.02));
  CHECK(summary.number(0, "vertical_sd_deg") < 1e-3);
  const std::vector<double>& density = result.tables[0].numbers("horizontal_per_deg");
  CHECK_THAT(std::accumulate(density.begin(), density.end(), 0.0) * 40 / 101, WithinAbs(1, 1e-3));
  CHECK(result.table("snapshots").numbers("horizontal_per_deg").back() == density.back());
}

TEST_CASE("Wire length over the plane is that of eyes turned afresh for each pair") {
  const std::string flags = "world=point worlds=1 fixations=3 betas=-3,4 mus=-1,0.5 ";
  const Table plane = run("visuomotor", flags + "within-hemisphere=true").tables[0];
  const Sampler sampler({.world = WorldKind::point});
  const V1Map map({});
  for (std::size_t row = 0; row < plane.row_count(); ++row) {
    const auto world = sampler.world(0);
    Random random = sampler.random(0);
    double length = 0;
    int wires = 0;
    for (const Eigen::Vector3d& fixation : world->fixations(3, random)) {
      const Eyes eyes = fixate(fixation, {plane.number(row, "beta_deg"), plane.number(row, "mu")});
      for_each_sight(*world, fixate(fixation, {}), pi / 2, 8, random, [&](const Sight& sight) {
        const Complex left = as_complex(eyes.left.retinal_position(sight.point));
        const Complex right = as_complex(eyes.right.retinal_position(sight.point));
        if (left.real() * right.real() < 0) return;
        length += std::abs(map.to_cortex(right) - map.to_cortex(left));
        ++wires;
      });
    }
    CHECK_THAT(plane.number(row, "wire_mm"), WithinRel(length / wires, 1e-9));
  }
}

TEST_CASE("For one fixation in the midplane, the best swings are vergence / 4 and zero") {
  const Result result =
      run("visuomotor", "world=point worlds=1 fixations=1 betas=0,1", gaze_at("0,-0.3,0.4\n"));
  const Table& minima = result.table("minima");
  const double vergence_deg = degrees(2 * std::atan(0.0325 / 0.5));
  for (const int beta : {0, 1}) {
    CHECK_THAT(minima.number(beta, "visual_mu"), WithinAbs(0.25 - beta / vergence_deg, 1e-3));
    CHECK_THAT(minima.number(beta, "motor_mu"), WithinAbs(-beta / vergence_deg, 1e-3));
  }
  CHECK_THAT(motor_term(aim(0, 0.3, 0.2, {})), WithinRel(0.13, 1e-12));
  CHECK_THAT(refusal([] { run("visuomotor", "mus=0,0"); }), ContainsSubstring("--mus"));
}

TEST_CASE("Only points within Panum's limit are fusable") {
  const FusionOptions fusion{.fusable_only = true};
  CHECK(fusion.keeps({1, -0.064}, {1, 0.064}));
  CHECK_FALSE(fusion.keeps({1, -0.066}, {1, 0.066}));
}

TEST_CASE("The densest region is the start of the sorted bins") {
  Random random(4);
  for (int trial = 0; trial < 200; ++trial) {
    std::vector<double> weights(1 + trial % 40);
    for (double& weight : weights) weight = std::floor(6 * random.uniform());  // ties and zeros
    weights.back() = 2;
    const double wanted = random.uniform() * std::accumulate(weights.begin(), weights.end(), 0.0);
    const DensestRegion region = densest_region(weights, wanted);
    std::sort(weights.rbegin(), weights.rend());
    int whole = 0;
    double rest = wanted;
    while (rest > weights[whole]) rest -= weights[whole++];
    CHECK(region.least_weight == weights[whole]);
    CHECK_THAT(region.bins, WithinRel(whole + rest / weights[whole], 1e-9));
  }
  CHECK(std::isnan(densest_region(std::vector<double>(3), 1).bins));
}

TEST_CASE("The densest 90% of a Gaussian is its ellipse") {
  std::vector<double> weights;
  for (int y = -40; y <= 40; ++y) {
    for (int x = -60; x <= 60; ++x)
      weights.push_back(std::exp(-(square(x / 10.0) + square(y / 6.0)) / 2));
  }
  const double whole = 2 * pi * 60;
  CHECK_THAT(densest_region(weights, 0.9 * whole).bins, WithinRel(whole * std::log(10), 5e-3));
  CHECK(std::isnan(densest_region(weights, 1.1 * whole).bins));
  CHECK(run("zones", "world=point worlds=1 range=0.01").tables[0].text(0, "status") ==
        "wider than the range");
}

TEST_CASE("The fitted peak of eq. 4 is Dmax") {
  const SphereLaws laws({.dmax_m = 1.37});
  const Bins bins{0, 5, 25};
  std::vector<double> density(bins.count);
  for (int bin = 0; bin < bins.count; ++bin)
    density[bin] = laws.surface_distance_density(bins.centre(bin));
  CHECK_THAT(peak_distance(density, bins), WithinAbs(1.37, 1e-6));
}

TEST_CASE("White noise has a flat spectrum at its variance, and a sharp disc falls as k^-3") {
  Image noise(192, 192);
  Random(4).fill_normal(noise.pixels());
  const std::vector<double> flat = ring_power(noise.view());
  CHECK_THAT(std::accumulate(flat.begin() + 30, flat.begin() + 90, 0.0) / 60, WithinAbs(1, 0.06));
  CHECK_THAT(spectral_slope(flat, 16, 96), WithinAbs(0, 0.15));

  Image disc(192, 192);
  for (int y = 0; y < 192; ++y) {
    for (int x = 0; x < 192; ++x)
      disc(x, y) = std::clamp(40.5F - std::hypot(x - 80.F, y - 70.F), 0.F, 1.F);
  }
  // The edge is a pixel wide, and Airy's rings ride on the power law.
  CHECK_THAT(spectral_slope(ring_power(disc.view()), 4, 32), WithinAbs(-3, 0.2));
}

}  // namespace
}  // namespace panum::natural
