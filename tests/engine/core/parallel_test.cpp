#include "panum/core/parallel.hpp"

#include <catch_amalgamated.hpp>
#include <stdexcept>

namespace panum {

TEST_CASE("Every index is worked on once") {
  const int count = GENERATE(0, 1, 1000);
  std::vector<int> visits(count);
  parallel_for(count, GENERATE(1, 3), [&](int index) { ++visits[index]; });
  CHECK(visits == std::vector<int>(count, 1));
}

TEST_CASE("The first failure is the one reported, on any number of threads") {
  const auto fail_from_ten = [](int index) {
    if (index >= 10) throw std::runtime_error(std::to_string(index));
  };
  CHECK_THROWS_WITH(parallel_for(100, GENERATE(1, 3), fail_from_ten), "10");
}

}  // namespace panum
