#include "estimates.hpp"

#include <utility>

namespace panum::active {

Table estimate_table(std::string name, std::vector<std::string> labels,
                     const std::vector<std::string>& estimates) {
  for (const std::string& estimate : estimates)
    labels.insert(labels.end(), {estimate, "ci95_" + estimate});
  return {std::move(name), std::move(labels)};
}

void add_estimates(Table& table, std::vector<Cell> labels,
                   const std::vector<natural::Estimate>& estimates) {
  for (const natural::Estimate& estimate : estimates)
    labels.insert(labels.end(), {estimate.value, estimate.error});
  table.add_row(labels);
}

}  // namespace panum::active
