#include "panum/core/random.hpp"

#include <algorithm>
#include <catch_amalgamated.hpp>
#include <cmath>
#include <vector>

#include "instruction_sets.hpp"
#include "panum/core/moments.hpp"
#include "panum/core/units.hpp"

namespace panum {

TEST_CASE("Philox4x32-7 gives its authors' known answers") {
  CHECK(Random(0, 0).block(0) == Random::Block{0x5f6fb709, 0x0d893f64, 0x4f121f81, 0x4f730a48});
  CHECK(Random(~0ULL, ~0ULL).block(~0ULL) ==
        Random::Block{0x5207ddc2, 0x45165e59, 0x4d8ee751, 0x8c52f662});
}

TEST_CASE("A fork depends on its label, and not on what was drawn") {
  Random used(5);
  used.bits();
  CHECK(used.fork(3).bits() == Random(5).fork(3).bits());
  CHECK(used.fork(3).bits() != used.fork(4).bits());
  CHECK(used.fork(3).fork(4).bits() != used.fork(4).fork(3).bits());
}

TEST_CASE("Vector normal draws equal Box-Muller on the scalar blocks") {
  const Random source(7, 11);
  on_every_instruction_set([&] {
    std::vector<float> draws(200);
    Random(source).fill_normal(draws);
    for (std::size_t i = 0; i < draws.size(); ++i) {
      const Random::Block words = source.block(i / 64 * 16 + i % 16);
      const std::size_t word = i % 64 / 16;
      const auto unit = [&](std::size_t w) { return ((words[w] >> 9U) + 0.5) * 0x1p-23; };
      const double radius = std::sqrt(-2 * std::log(unit(word / 2 * 2)));
      const double angle = 2 * pi * unit(word / 2 * 2 + 1);
      CHECK(std::abs(draws[i] - radius * (word % 2 == 0 ? std::cos(angle) : std::sin(angle))) <
            1e-5);
    }
  });
}

TEST_CASE("Normal draws follow the normal distribution") {
  std::vector<float> draws(40'000);
  Random random(1);
  if (GENERATE(true, false)) {
    random.fill_normal(draws);
  } else {
    for (float& draw : draws) draw = static_cast<float>(random.normal());
  }
  std::sort(draws.begin(), draws.end());
  const auto count = static_cast<double>(draws.size());
  double distance = 0;
  for (std::size_t i = 0; i < draws.size(); ++i) {
    const double expected = std::erfc(-draws[i] / std::numbers::sqrt2) / 2;
    distance = std::max(distance, std::abs(expected - static_cast<double>(i) / count));
  }
  CHECK(distance < 1.95 / std::sqrt(count));  // Kolmogorov-Smirnov at p = 0.001
}

TEST_CASE("Moments equal the textbook values, far from zero too") {
  Moments moments;
  for (const double value : {4.0, 7.0, 13.0, 16.0}) moments.add(1e9 + value);
  CHECK(moments.mean() == 1e9 + 10);
  CHECK(moments.variance() == 30);
  CHECK(std::isnan(Moments().mean()));
}

}  // namespace panum
