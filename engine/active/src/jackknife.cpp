#include "panum/active/jackknife.hpp"

#include <cmath>

#include "panum/core/moments.hpp"
#include "panum/core/units.hpp"

namespace panum::active {

double student_t_95(int degrees_of_freedom) {
  if (degrees_of_freedom == 1) return std::tan(0.475 * pi);
  if (degrees_of_freedom == 2) return 0.95 * std::sqrt(2 / (1 - 0.95 * 0.95));
  // The Cornish-Fisher expansion (Abramowitz and Stegun 26.7.5).
  const double x = 1.0 / degrees_of_freedom;
  return z_95 + x * (2.372271 + x * (2.822499 + x * (2.555850 + x * 1.589534)));
}

void Jackknife::add(const Sums& world) {
  constexpr int group_count = 32;
  if (worlds_ < group_count) groups_.emplace_back(Sums::Zero(size()));
  groups_[worlds_++ % group_count] += world;
  total_ += world;
}

std::vector<Estimate> Jackknife::estimate(const Statistics& statistics) const {
  const std::vector<double> values = statistics(total_);
  std::vector<Moments> spreads(values.size());
  for (const Sums& group : groups_) {
    const std::vector<double> without = statistics(total_ - group);
    for (std::size_t i = 0; i < values.size(); ++i) spreads[i].add(without[i]);
  }
  const int others = static_cast<int>(groups_.size()) - 1;
  const double scale = others > 0 ? others * student_t_95(others) : 1;
  std::vector<Estimate> estimates;
  estimates.reserve(values.size());
  for (std::size_t i = 0; i < values.size(); ++i) {
    estimates.push_back({values[i], scale * spreads[i].standard_error()});
  }
  return estimates;
}

}  // namespace panum::active
