#pragma once

#include <array>

#include "state/exhibit.hpp"

namespace panum::viewer {

/// Which frame of an exhibit is shown, and when the next one is due.
struct Timeline {
  static constexpr std::array speeds{0.25, 0.5, 1.0, 2.0, 4.0, 8.0};

  int frame = 0;  ///< may lie beyond the frames that have been computed so far
  bool playing = true;
  double speed = 1;

  /// Pauses at a frame.
  void stop_at(int wanted, const Exhibit& exhibit);
  /// Playing from the end starts again.
  void toggle(const Exhibit& exhibit);
  /// Moves on if a frame is due. It waits for the engine, and so never shows half a frame.
  void tick(const Exhibit& exhibit, double time);

  double stepped_at = 0;
};

}  // namespace panum::viewer
