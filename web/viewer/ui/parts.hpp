// The parts of the screen. Each draws at the cursor of the present pane.
#pragma once

#include "ui/context.hpp"

namespace panum::viewer {

/// Topics and presets, or the list of replays.
void draw_chooser(Context& context);
/// The exhibit's parameters.
void draw_controls(Context& context, Session& session);
void draw_readouts(Context& context, const std::vector<Readout>& readouts);
/// The charts, which share `height` unless the screen is narrow.
void draw_charts(Context& context, const Sheet& sheet, float height);
void draw_timeline(Context& context, Session& session);

/// All of it, laid out for the size of the window.
void draw_screen(Context& context);

}  // namespace panum::viewer
