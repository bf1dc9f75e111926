#include "panum/slant/test_scores.hpp"

#include <cmath>

#include "panum/core/moments.hpp"
#include "panum/core/units.hpp"

namespace panum::slant {

double Separation::of(const Eigen::Vector4d& mix) const {
  const double variance = mix.dot(covariance * mix);
  return variance > 0 ? square(mix.dot(difference)) / variance : 0;
}

void TestScores::add(int which_class, int sample, const Eigen::Vector4d& outputs) {
  for (Sums* sums : {&all_[which_class], &folds_[sample % folds][which_class]}) {
    ++sums->count;
    sums->outputs += outputs;
    sums->products.noalias() += outputs * outputs.transpose();
  }
}

Separation TestScores::without(const ByClass& left_out) const {
  Separation separation{Eigen::Vector4d::Zero(), Eigen::Matrix4d::Zero()};
  for (int which = 0; which < 2; ++which) {
    const double count = all_[which].count - left_out[which].count;
    const Eigen::Vector4d mean = (all_[which].outputs - left_out[which].outputs) / count;
    separation.difference += which == 0 ? Eigen::Vector4d(-mean) : mean;
    separation.covariance +=
        (all_[which].products - left_out[which].products - count * mean * mean.transpose()) /
        (2 * (count - 1));
  }
  return separation;
}

Estimate TestScores::estimate(const std::function<double(const Separation&)>& statistic) const {
  Moments partial;
  for (const ByClass& fold : folds_) partial.add(statistic(without(fold)));
  return {statistic(without({})), z_95 * (folds - 1) * partial.standard_error()};
}

}  // namespace panum::slant
