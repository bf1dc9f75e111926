// From an axis's values to the screen, and its ticks.
#pragma once

#include <string>
#include <vector>

#include "state/chart.hpp"

namespace panum::viewer {

/// `min` and `max` are finite and apart, and positive if `log`.
struct Scale {
  double min = 0;
  double max = 1;
  bool log = false;
  float start = 0;  ///< the screen coordinate of `min`
  float end = 1;

  /// NaN for a value that the axis cannot show. Others are held to within a few screens.
  [[nodiscard]] float to_screen(double value) const;
  [[nodiscard]] double to_value(float screen) const;
  /// Round values, at least about `spacing` apart on the screen.
  [[nodiscard]] std::vector<double> ticks(float spacing) const;
};

/// The span of a chart's x or y axis: as given, or else as its raster or its series need.
Scale fit_x(const Chart& chart);
Scale fit_y(const Chart& chart);

}  // namespace panum::viewer
