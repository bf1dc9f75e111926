// What every part of the screen needs, and the small widgets that they share.
#pragma once

#include <imgui.h>
#include <imgui_internal.h>

#include <functional>
#include <string>
#include <vector>

#include "state/viewer.hpp"
#include "ui/textures.hpp"

namespace panum::viewer {

/// A named place on the screen, for programs that drive the viewer with real clicks.
struct Target {
  std::string name;
  ImRect place;
};

struct Context {
  Viewer& viewer;
  Textures textures;
  /// What the user did in this frame. It is run afterwards, since it may replace what is drawn.
  std::function<void()> action{};
  std::vector<Target> targets{};
  bool narrow = false;
  /// Set by a widget that follows the finger, so that the pane under it does not scroll.
  bool finger_is_taken = false;

  /// Names the last widget.
  void mark(std::string name);
};

enum class Icon { play, pause, back, forward, download, close };

struct ButtonLook {
  ImVec2 size{0, 0};
  bool chosen = false;
};

bool button(Context& context, const char* label, const std::string& help, ButtonLook look = {});
bool icon_button(Context& context, const std::string& name, Icon icon, ImVec2 size, Colour ink);
/// A drop-down list. Returns the index that was picked in this frame, or −1.
int drop_down(Context& context, const std::string& name, const std::string& present,
              const std::vector<std::string>& entries);

void tooltip(const std::string& text);
/// A tooltip for the last widget, under the mouse or the keyboard's focus.
void explain(const std::string& text);
void heading(const char* text);
void paragraph(const std::string& text, Colour rgb, ImFont* font = nullptr);

/// A fixed region of the screen, from its construction to its end.
class Pane {
 public:
  Pane(Context& context, const char* name, const ImRect& place, Colour background, ImVec2 padding,
       bool scrolls = false);
  Pane(const Pane&) = delete;
  Pane& operator=(const Pane&) = delete;
  ~Pane();

 private:
  Context& context_;
  bool scrolls_;
};

}  // namespace panum::viewer
