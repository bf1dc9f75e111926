// Confidence intervals for any function of sums over worlds. Worlds are dealt into a fixed number
// of groups, so memory is flat, and each group is left out in turn.
#pragma once

#include <Eigen/Core>
#include <functional>
#include <vector>

namespace panum::active {

struct Estimate {
  double value;
  double half_interval;  ///< of 95%; NaN with fewer than two worlds
};

/// The 97.5% point of Student's t, to within 0.2%.
double student_t_95(int degrees_of_freedom);

class Jackknife {
 public:
  using Sums = Eigen::ArrayXd;
  using Statistics = std::function<std::vector<double>(const Sums&)>;

  explicit Jackknife(Eigen::Index size) : total_(Sums::Zero(size)) {}

  void add(const Sums& world);
  [[nodiscard]] int worlds() const { return worlds_; }
  [[nodiscard]] Eigen::Index size() const { return total_.size(); }
  [[nodiscard]] std::vector<Estimate> estimate(const Statistics& statistics) const;

 private:
  Sums total_;
  std::vector<Sums> groups_;
  int worlds_ = 0;
};

}  // namespace panum::active
