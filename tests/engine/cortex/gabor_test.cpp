#include "panum/cortex/gabor.hpp"

#include <catch_amalgamated.hpp>
#include <cmath>
#include <complex>

#include "panum/core/random.hpp"
#include "panum/core/units.hpp"

namespace panum {
namespace {

// The gain for a wave that advances towards `direction`, counter-clockwise as seen.
double gabor_gain(const Eigen::ArrayXXcd& kernel, double frequency, double direction) {
  std::complex<double> sum;
  for (int y = 0; y < kernel.rows(); ++y) {
    for (int x = 0; x < kernel.cols(); ++x) {
      const double along = x * std::cos(direction) - y * std::sin(direction);
      sum += kernel(y, x) * std::polar(1.0, -2 * pi * frequency * along);
    }
  }
  return std::abs(sum);
}

}  // namespace

TEST_CASE("A Gabor has zero mean and unit norm, an even real part and an odd imaginary part") {
  Random random(1);
  for (int trial = 0; trial < 20; ++trial) {
    const Gabor gabor{5 + static_cast<int>(random.below(30)), random.uniform(0.05, 0.3),
                      random.uniform(-pi, pi), random.uniform(2, 9), random.uniform(2, 9)};
    const Eigen::ArrayXXcd kernel = gabor.kernel();
    CHECK(std::abs(kernel.sum()) < 1e-12);
    CHECK(std::abs(kernel.abs2().sum() - 1) < 1e-12);
    CHECK((kernel.reverse() - kernel.conjugate()).abs().maxCoeff() < 1e-12);
  }
}

TEST_CASE("An uncut Gabor has the asked widths at half height, about the asked direction") {
  const double frequency = 0.2;
  const double direction = radians(GENERATE(0, 30, 115));
  const double half_width = radians(14);
  const Eigen::ArrayXXcd kernel =
      Gabor{45, frequency, direction, sigma_across_for_octaves(frequency, 1),
            sigma_along_for_orientation_width(frequency, 2 * half_width)}
          .kernel();
  const auto half = Catch::Matchers::WithinRel(gabor_gain(kernel, frequency, direction) / 2, 1e-3);
  for (const double side : {-1, 1}) {
    CHECK_THAT(gabor_gain(kernel, frequency * (1 + side / 3), direction), half);
    CHECK_THAT(gabor_gain(kernel, frequency / std::cos(half_width), direction + side * half_width),
               half);
  }
}

TEST_CASE("A round Gabor's factors multiply to its kernel, and no other has any") {
  const Gabor gabor{GENERATE(12, 21), 0.11, radians(GENERATE(0, 67.5, 150)), 4, 4};
  const SeparableGabor factors = separate(gabor);
  const Eigen::ArrayXXcd kernel = gabor.kernel();
  for (int row = 0; row < gabor.size_px; ++row) {
    const Eigen::ArrayXcd product = factors.vertical(row) * factors.horizontal - factors.offset;
    CHECK((product - kernel.row(row).transpose()).abs().maxCoeff() < 1e-12);
  }
  CHECK_THROWS(separate({12, 0.1, 0, 3, 4}));
}

}  // namespace panum
