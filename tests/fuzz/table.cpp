#include <cmath>

#include "fuzzer.hpp"
#include "panum/core/table_reader.hpp"

void panum::exercise(const std::string& bytes) {
  TableReader table(as_file(bytes), {"x", "y"}, {TableReader::Names{"slant_deg"}});
  while (table.next_row()) {
    require(table.progress() >= 0 && table.progress() <= 1);
    for (const char* name : {"x", "y", "slant_deg"}) {
      if (const auto column = table.find(name))
        require(!std::isinf(table.number_or_missing(*column)));
    }
    require(table.text(table.columns().size()).empty());
  }
}
