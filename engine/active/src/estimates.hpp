#pragma once

#include <string>
#include <vector>

#include "panum/natural/tally.hpp"

namespace panum::active {

/// A table whose `labels` columns are followed by NAME and ci95_NAME for each of `estimates`.
Table estimate_table(std::string name, std::vector<std::string> labels,
                     const std::vector<std::string>& estimates);

void add_estimates(Table& table, std::vector<Cell> labels,
                   const std::vector<natural::Estimate>& estimates);

}  // namespace panum::active
