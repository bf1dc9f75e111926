// How well several discriminants separate the test set, with intervals by the jackknife.
#pragma once

#include <Eigen/Core>
#include <array>
#include <functional>
#include <vector>

#include "panum/slant/discriminant.hpp"

namespace panum::slant {

inline constexpr int most_groups = 4;

/// The discriminants' outputs: the difference of the classes' means, and their mean covariance.
struct Separation {
  Eigen::Vector4d difference;
  Eigen::Matrix4d covariance;

  /// d′² of a weighted sum of the outputs (Greenwald and Knill 2009, eq. 3.3); 0 if it is constant.
  [[nodiscard]] double of(const Eigen::Vector4d& mix) const;
};

class TestScores {
 public:
  /// Samples are dealt into this many folds, and each is left out in turn.
  static constexpr int folds = 100;

  void add(int which_class, int sample, const Eigen::Vector4d& outputs);
  /// The interval is for the discriminants as they were trained.
  [[nodiscard]] Estimate estimate(const std::function<double(const Separation&)>& statistic) const;

 private:
  struct Sums {
    double count = 0;
    Eigen::Vector4d outputs = Eigen::Vector4d::Zero();
    Eigen::Matrix4d products = Eigen::Matrix4d::Zero();
  };
  using ByClass = std::array<Sums, 2>;

  [[nodiscard]] Separation without(const ByClass& left_out) const;

  ByClass all_{};
  std::vector<ByClass> folds_ = std::vector<ByClass>(folds);
};

}  // namespace panum::slant
