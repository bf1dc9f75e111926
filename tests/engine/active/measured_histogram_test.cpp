#include "panum/active/measured_histogram.hpp"

#include <catch_amalgamated.hpp>
#include <cmath>
#include <string>

#include "refusal.hpp"

namespace panum::active {
namespace {

using Catch::Matchers::ContainsSubstring;
using Catch::Matchers::WithinAbs;

std::vector<MeasuredHistogram> histograms_in(const std::string& text) {
  return read_histograms(InputFile::from_bytes("mine.csv", text));
}

}  // namespace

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
