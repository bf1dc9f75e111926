// The two vergence models and their learned weights.
//
// `paper` is the model of Gibaldi, Chessa, Canessa, Sabatini and Solari (2010). `robust` is made
// for photographs: the same cells, normalised for contrast and repeated at several scales.
#pragma once

#include <Eigen/Core>
#include <cstdint>
#include <memory>

namespace panum {
class Parameters;
}

namespace panum::vergence {

enum class Model { robust, paper };

struct ModelOptions {
  Model model = Model::robust;
  int orientations = 8;
  int phases = 7;

  // Only `paper` uses these.
  double frequency = 1.0 / 16;  ///< cycles per pixel
  double sigma_px = 8;
  int taps = 43;
  double fovea_px = 128;  ///< the diameter of the pool
  double vertical_weight = 1;

  int scales = 6;  ///< only `robust`; each doubles the range

  std::uint64_t seed = 1;  ///< of the training stimuli

  /// Describes all but the seed, which a command shares with its stimuli.
  void describe(Parameters& parameters);
  /// The paper's Δ: half a period of its filters.
  [[nodiscard]] double delta_px() const { return 0.5 / frequency; }
  bool operator==(const ModelOptions&) const = default;
};

/// All that a controller needs.
struct Weights {
  ModelOptions options;
  /// A row per cell (orientation × phases + phase) and a column per signal. `paper`: near, far,
  /// tuned near, tuned far, tuned zero. `robust`: horizontal, vertical, tuned zero.
  Eigen::MatrixXd cells;
  /// How the signals become a command. `paper`: the gains of LONG and SHORT, and the threshold TH.
  /// `robust`: the coefficients of the switch between scales.
  Eigen::VectorXd switching;
};

/// Learns from stimuli that it makes itself, a few milliseconds at a time.
class Learner {
 public:
  virtual ~Learner() = default;

  virtual void advance() = 0;
  /// From 0 to exactly 1.
  [[nodiscard]] virtual double progress() const = 0;
  /// Only once `done`.
  [[nodiscard]] virtual Weights weights() const = 0;

  [[nodiscard]] bool done() const { return progress() >= 1; }
};

/// Both throw InputError, a std::runtime_error, if an option is out of range.
std::unique_ptr<Learner> start_learning(const ModelOptions& options);
Weights learn_weights(const ModelOptions& options = {});

}  // namespace panum::vergence
