#pragma once

#include <chrono>
#include <string>

namespace panum::cli {

/// Appears on standard error once work has taken a second: redrawn on a terminal, and a line per
/// tenth in a log.
class ProgressBar {
 public:
  explicit ProgressBar(std::string label);
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar();

  void show(double progress);

 private:
  std::string label_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  bool on_terminal_;
  int shown_step_ = -1;
};

}  // namespace panum::cli
