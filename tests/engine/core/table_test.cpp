#include "panum/core/table.hpp"

#include <catch_amalgamated.hpp>

#include "panum/core/error.hpp"

namespace panum {

TEST_CASE("CSV keeps ten digits, leaves unknown cells empty, and keeps text as text") {
  Table table("example", {"size_m", "label"});
  table.add_row({1.0 / 3, "plain"});
  table.add_row({-0.0, "a, \"b\""});
  table.add_row({missing, "=1+1"});
  table.add_row({-2, missing});
  CHECK(table.csv() == "size_m,label\n0.3333333333,plain\n0,\"a, \"\"b\"\"\"\n,'=1+1\n-2,\n");
}

TEST_CASE("A row that does not fit is refused whole") {
  Table table("example", {"size_m", "label"});
  table.add_row({1, "one"});
  CHECK_THROWS(table.add_row({2}));
  CHECK_THROWS(table.add_row({2, 2}));
  CHECK(table.numbers("size_m") == std::vector<double>{1});
  CHECK_THROWS_AS(table.numbers("label"), InputError);
  CHECK_THROWS_AS(table.numbers("absent"), InputError);
}

}  // namespace panum
