#include "panum/vergence/paper.hpp"

#include <cmath>

#include "panum/core/units.hpp"

namespace panum::vergence::paper {
namespace {

// Σ preferred shift × response and Σ response, over one orientation's cells.
Eigen::Vector2d moment_and_mass(const Bank& bank, const Eigen::VectorXd& cells, int orientation) {
  const double phase_per_px = bank.phase_per_px(orientation);
  Eigen::Vector2d sums = Eigen::Vector2d::Zero();
  for (int phase = 0; phase < bank.phases; ++phase) {
    sums += cells[orientation * bank.phases + phase] *
            Eigen::Vector2d(bank.phase(phase) / phase_per_px, 1);
  }
  return sums;
}

}  // namespace

// Eq. 8 asks each signal to equal the summed population, which is 1, at zero horizontal shift. So
// every target passes through 1 there.
FiveSignals targets(double shift) {
  const double sigmoid = std::tanh(4 * shift);
  const auto bell = [&](double centre) {
    constexpr double width = 0.7;
    return std::exp((square(centre) - square(shift - centre)) / (2 * square(width)));
  };
  return {1 + sigmoid, 1 - sigmoid, bell(0.5), bell(-0.5), bell(0)};
}

FiveSignals five_signals(const Eigen::MatrixXd& weights, const Eigen::VectorXd& cells) {
  FiveSignals five;
  for (int k = 0; k < signal_count; ++k) five[k] = weights.col(k).dot(cells);
  return five;
}

Signals control_signals(const FiveSignals& five, const Eigen::VectorXd& switching) {
  return {switching[long_gain] * (five[near] - five[far]),
          switching[short_gain] * (five[tuned_near] - five[tuned_far]), five[tuned_zero],
          switching[threshold]};
}

Steering choose(const Signals& signals, Control control) {
  const bool by_short = control == Control::dual ? signals.tuned_zero > signals.threshold
                                                 : control == Control::short_only;
  return {.horizontal_px = by_short ? signals.short_px : signals.long_px,
          .mode = by_short ? Mode::short_range : Mode::long_range};
}

bool sees_horizontal_shift(const Bank& bank, int orientation) {
  return 2 * orientation != bank.orientations;
}

double decoded_px(const Bank& bank, const Eigen::VectorXd& cells) {
  Eigen::Vector2d sums = Eigen::Vector2d::Zero();
  for (int orientation = 0; orientation < bank.orientations; ++orientation) {
    if (sees_horizontal_shift(bank, orientation)) sums += moment_and_mass(bank, cells, orientation);
  }
  return sums[0] / sums[1];
}

double decoded_px(const Bank& bank, const Eigen::VectorXd& cells, int orientation) {
  const Eigen::Vector2d sums = moment_and_mass(bank, cells, orientation);
  return sums[0] / sums[1];
}

}  // namespace panum::vergence::paper
