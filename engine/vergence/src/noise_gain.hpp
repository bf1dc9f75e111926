// The noise experiment of section 2.3: what independent noise on the cells does to each signal.
#pragma once

#include <array>
#include <vector>

#include "panum/core/moments.hpp"
#include "panum/core/random.hpp"
#include "panum/core/table.hpp"
#include "panum/vergence/paper.hpp"

namespace panum::vergence {

class NoiseGain {
 public:
  /// One texture's tuning curves: the cells' shares at each shift. `noise` is the standard
  /// deviation that each cell gets, as a share of the mean cell's response.
  void add(const std::vector<Eigen::VectorXd>& curves, const Eigen::MatrixXd& weights, double noise,
           Random random);

  /// Signal-to-noise ratios, and how far each is above the cells'.
  [[nodiscard]] Table table() const;

 private:
  static constexpr int outputs = paper::signal_count + 2;  // and LONG and SHORT

  Moments cells_db_;
  std::array<Moments, outputs> gain_db_;
};

}  // namespace panum::vergence
