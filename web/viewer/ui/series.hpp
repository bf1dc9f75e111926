// The marks of a series, in a plot and in its legend.
#pragma once

#include <imgui.h>

#include "state/chart.hpp"
#include "ui/scale.hpp"

namespace panum::viewer {

void paint_series(ImDrawList& list, const Series& series, const Scale& x, const Scale& y);

inline constexpr float legend_key_width = 16;
/// `at` is the middle of the key's left edge.
void paint_legend_key(ImDrawList& list, const Series& series, ImVec2 at);

}  // namespace panum::viewer
