#include "panum/natural/tally.hpp"

#include <algorithm>
#include <array>

#include "panum/core/moments.hpp"
#include "panum/core/units.hpp"

namespace panum::natural {
namespace {

// The 97.5% point of Student's t; past the table, Fisher's series is within 0.003.
double t_95(int freedom) {
  constexpr std::array<double, 7> table{12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365};
  if (freedom <= static_cast<int>(table.size())) return table[freedom - 1];
  const double z2 = square(z_95);
  return z_95 *
         (1 + (z2 + 1) / (4 * freedom) + (5 * z2 * z2 + 16 * z2 + 3) / (96 * square(freedom)) +
          (3 * z2 * z2 * z2 + 19 * z2 * z2 + 17 * z2 - 15) / (384 * square(freedom) * freedom));
}

}  // namespace

Tally::Tally(const std::vector<std::vector<double>>& groups, std::size_t size, bool complete)
    : groups_(groups), complete_(complete), total_(size) {
  for (const std::vector<double>& group : groups) {
    std::transform(group.begin(), group.end(), total_.begin(), total_.begin(), std::plus<>());
  }
  if (!complete || groups.size() < 2) return;
  for (const std::vector<double>& group : groups) {
    std::vector<double>& rest = without_.emplace_back(total_);
    std::transform(rest.begin(), rest.end(), group.begin(), rest.begin(), std::minus<>());
  }
}

Estimate Tally::estimate(const std::function<double(Sums)>& statistic) const {
  const double value = statistic(total_);
  if (!std::isfinite(value)) return {};
  if (without_.empty()) return {value, missing};
  Moments spread;
  for (const std::vector<double>& rest : without_) spread.add(statistic(rest));
  const int freedom = static_cast<int>(without_.size()) - 1;
  const double error = t_95(freedom) * freedom * spread.standard_error();
  return {value, std::isfinite(error) ? error : missing};
}

Estimate Tally::mean(std::size_t sum, std::size_t weight, double scale) const {
  return estimate([=](Sums sums) { return scale * ratio(sums[sum], sums[weight]); });
}

Table estimate_table(std::string name, std::vector<std::string> labels,
                     const std::vector<std::string>& estimates) {
  for (const std::string& estimate : estimates) {
    labels.insert(labels.end(), {estimate, "ci95_" + estimate});
  }
  return {std::move(name), std::move(labels)};
}

void add_estimates(Table& table, std::vector<Cell> labels, const std::vector<Estimate>& estimates) {
  for (const Estimate& estimate : estimates) {
    labels.insert(labels.end(), {estimate.value, estimate.error});
  }
  table.add_row(labels);
}

Table summary_table(const std::vector<NamedEstimate>& estimates) {
  std::vector<std::string> names;
  std::vector<Estimate> values;
  for (const NamedEstimate& named : estimates) {
    names.push_back(named.name);
    values.push_back(named.estimate);
  }
  Table table = estimate_table("summary", {}, names);
  add_estimates(table, {}, values);
  return table;
}

}  // namespace panum::natural
