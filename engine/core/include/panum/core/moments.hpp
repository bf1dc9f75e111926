#pragma once

#include <cmath>
#include <cstdint>
#include <limits>

namespace panum {

/// Half the width of a 95% confidence interval, in standard errors of a normal estimate.
inline constexpr double z_95 = 1.959963984540054;

/// Running mean and spread by Welford's method. What too few values leave undefined is NaN.
class Moments {
 public:
  void add(double value) {
    ++count_;
    const double deviation = value - mean_;
    mean_ += deviation / static_cast<double>(count_);
    squares_ += deviation * (value - mean_);
  }

  [[nodiscard]] std::int64_t count() const { return count_; }
  [[nodiscard]] double mean() const { return count_ > 0 ? mean_ : undefined; }
  [[nodiscard]] double variance() const {
    return count_ > 1 ? squares_ / static_cast<double>(count_ - 1) : undefined;
  }
  [[nodiscard]] double sd() const { return std::sqrt(variance()); }
  [[nodiscard]] double standard_error() const {
    return std::sqrt(variance() / static_cast<double>(count_));
  }

 private:
  static constexpr double undefined = std::numeric_limits<double>::quiet_NaN();
  std::int64_t count_ = 0;
  double mean_ = 0;
  double squares_ = 0;
};

}  // namespace panum
