#pragma once

#include "panum/vergence/dots.hpp"
#include "panum/vergence/paper.hpp"

namespace panum::vergence {

/// The paper model's population in front of one random-dot stereogram, at any disparity in range.
class DotDisplay {
 public:
  explicit DotDisplay(const ModelOptions& options)
      : population_(bank_of(options)), delta_px_(options.delta_px()) {}

  void show(const Random& random, double contrast = 1) {
    const int margin = static_cast<int>(paper::range_in_deltas * delta_px_) + 1;
    const int side = population_.bank().patch_side() + 2 * margin;
    dots_ = random_dots(side, side, default_dot_px, random, contrast);
  }

  /// The shift is in units of Δ.
  Pooled respond(const Eigen::Vector2d& shift) {
    const Eigen::Vector2d middle = middle_of(dots_.view());
    return population_.pool({dots_.view(), middle}, {dots_.view(), middle + shift * delta_px_});
  }

  [[nodiscard]] const Population& population() const { return population_; }

 private:
  Population population_;
  double delta_px_;
  Image dots_;
};

}  // namespace panum::vergence
