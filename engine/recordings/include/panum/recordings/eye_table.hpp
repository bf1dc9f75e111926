// `panum eyes`: the postures, and the disparity of a point, for each row of a table of fixations.
#pragma once

#include <optional>

#include "panum/core/study.hpp"
#include "panum/geometry/eyes.hpp"
#include "panum/recordings/gaze.hpp"

namespace panum::recordings {

struct EyeTableOptions {
  GazeOptions gaze;
  EyeOptions eyes;
  /// If not given, each row's recorded distance, or else that of `eyes`.
  std::optional<double> interocular_m;

  void describe(Parameters& parameters);
};

/// Tables: "eyes", a row per input row; "gaze", the rows counted by status.
class EyeTable : public Study {
 public:
  explicit EyeTable(const EyeTableOptions& options);

  void advance(int threads) override;
  [[nodiscard]] double progress() const override;
  [[nodiscard]] Result result() const override;

 private:
  void add_row(const GazeRow& row);

  EyeTableOptions options_;
  GazeReader reader_;
  bool has_points_;
  Table table_;
  std::size_t points_behind_ = 0;
  bool finished_ = false;
};

}  // namespace panum::recordings
