#include <catch_amalgamated.hpp>
#include <cmath>
#include <string>

#include "panum/active/jackknife.hpp"
#include "panum/active/measured_histogram.hpp"
#include "panum/core/moments.hpp"
#include "panum/core/random.hpp"
#include "refusal.hpp"

namespace panum::active {
namespace {

using Catch::Matchers::ContainsSubstring;
using Catch::Matchers::WithinAbs;
using Catch::Matchers::WithinRel;

Estimate ratio_of(const Jackknife& jackknife) {
  return jackknife.estimate(
      [](const Jackknife::Sums& sums) { return std::vector{sums[0] / sums[1]}; })[0];
}

std::vector<MeasuredHistogram> histograms_in(const std::string& text) {
  return read_histograms(InputFile::from_bytes("mine.csv", text));
}

}  // namespace

TEST_CASE("Student's t equals its tabulated values") {
  const auto [freedom, t] =
      GENERATE(table<int, double>({{1, 12.706}, {2, 4.303}, {3, 3.182}, {7, 2.365}, {31, 2.040}}));
  CHECK(std::abs(student_t_95(freedom) / t - 1) < 0.002);
}

TEST_CASE("The jackknife's interval of a mean is Student's, and needs two worlds") {
  Jackknife jackknife(2);
  Moments moments;
  for (const double value : {3.0, 1.0, 4.0, 1.5, 9.0}) {
    jackknife.add(Eigen::Array2d(value, 1));
    moments.add(value);
    CHECK(std::isnan(ratio_of(jackknife).half_interval) == (moments.count() == 1));
  }
  CHECK_THAT(ratio_of(jackknife).value, WithinRel(3.7, 1e-12));
  CHECK_THAT(ratio_of(jackknife).half_interval, WithinRel(2.776 * moments.standard_error(), 1e-3));
}

TEST_CASE("The jackknife's interval of a ratio covers the truth 95 times in 100") {
  Random random(1);
  int covered = 0;
  for (int trial = 0; trial < 1000; ++trial) {
    Jackknife jackknife(2);
    for (int world = 0; world < 50; ++world) {
      const double size = random.uniform(1, 3);
      jackknife.add(Eigen::Array2d(size * (2 + random.normal()), size));
    }
    const Estimate ratio = ratio_of(jackknife);
    covered += std::abs(ratio.value - 2) < ratio.half_interval ? 1 : 0;
  }
  CHECK(std::abs(covered - 950) < 25);
}

TEST_CASE("A measured histogram is cut and normalised, and has the moments of its bins") {
  const auto histograms = histograms_in(
      "disparity_deg,counts,spike\n0,10,0\n0.5,20,1\n1,10,0\n1.5,0,0\n2,0,0\n2.5,99,0\n");
  REQUIRE(histograms.size() == 2);
  CHECK(histograms[0].name == "counts");
  CHECK(histograms[0].density_per_deg == std::vector{0.5, 1.0, 0.5, 0.0, 0.0});
  const Shape shape(histograms[0].sums);
  CHECK_THAT(shape.mean_deg, WithinAbs(0.5, 1e-12));
  CHECK_THAT(shape.sd_deg, WithinAbs(std::sqrt(0.125), 1e-12));
  CHECK_THAT(shape.kurtosis, WithinAbs(2, 1e-12));
  CHECK(std::isnan(Shape(histograms[1].sums).kurtosis));
}

TEST_CASE("A faulty histogram is refused, with the file and the fault") {
  const auto fault = GENERATE(table<std::string, std::string>({
      {"x,a\n0,1\n1,1\n", "disparity_deg"},
      {"disparity_deg\n0\n1\n", "columns of densities"},
      {"disparity_deg,a\n0,1\n", "two bins"},
      {"disparity_deg,a\n1,1\n0,1\n", "line 3"},
      {"disparity_deg,a\n0,1\n1,-1\n", "negative"},
      {"disparity_deg,a\n0,1\n1,1e300\n", "too large"},
      {"disparity_deg,a\n0,0\n3,1\n", "nothing lies within"},
  }));
  CHECK_THAT(refusal([&] { histograms_in(std::get<0>(fault)); }),
             ContainsSubstring("mine.csv") && ContainsSubstring(std::get<1>(fault)));
}

}  // namespace panum::active
