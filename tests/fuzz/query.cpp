// The viewer's state in a URL.
#include "state/query.hpp"

#include "fuzzer.hpp"

void panum::exercise(const std::string& bytes) {
  const viewer::Query query = viewer::parse_query(bytes);
  const std::string link = viewer::format_query(query);
  try {
    require(viewer::parse_query(link) == query);
  } catch (const InputError&) {
    require(false);
  }
}
