// The fixed layout: a bar of views, then settings beside the charts, or all in one column.
#include <algorithm>

#include "ui/parts.hpp"
#include "ui/theme.hpp"

namespace panum::viewer {
namespace {

constexpr float least_wide_screen = 900;
constexpr float bar_height = 44;
constexpr float side_width = 300;
constexpr float timeline_height = 46;

// Arrows and Space run the timeline, until Tab gives them to the widgets.
void take_keys(Context& context) {
  ImGuiIO& io = ImGui::GetIO();
  if (ImGui::IsAnyItemActive() || ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup) || io.KeyCtrl ||
      io.KeyAlt || io.KeySuper) {
    return;
  }
  Viewer& viewer = context.viewer;
  for (std::size_t i = 0; i < all_views().size(); ++i) {
    if (ImGui::IsKeyPressed(static_cast<ImGuiKey>(ImGuiKey_1 + i), false)) {
      context.action = [&viewer, i] { viewer.show(all_views()[i]); };
    }
  }
  if (ImGui::IsKeyPressed(ImGuiKey_Escape, false)) viewer.dismiss();
  if (ImGui::IsKeyPressed(ImGuiKey_Escape, false) || ImGui::IsMouseClicked(ImGuiMouseButton_Left)) {
    io.ConfigFlags &= ~ImGuiConfigFlags_NavEnableKeyboard;
  }
  Session* session = viewer.session();
  if (session == nullptr || (io.ConfigFlags & ImGuiConfigFlags_NavEnableKeyboard) != 0) return;
  Timeline& timeline = session->timeline;
  const Exhibit& exhibit = session->exhibit();
  if (ImGui::IsKeyPressed(ImGuiKey_Space, false)) timeline.toggle(exhibit);
  if (ImGui::IsKeyPressed(ImGuiKey_LeftArrow)) timeline.stop_at(timeline.frame - 1, exhibit);
  if (ImGui::IsKeyPressed(ImGuiKey_RightArrow)) timeline.stop_at(timeline.frame + 1, exhibit);
  if (ImGui::IsKeyPressed(ImGuiKey_Home)) timeline.stop_at(0, exhibit);
  if (ImGui::IsKeyPressed(ImGuiKey_End)) timeline.stop_at(exhibit.frame_count(), exhibit);
}

void draw_name() {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImVec2 at(ImGui::GetWindowPos().x + 23, bar_height / 2);
  list.AddCircle(at, 8, packed(colour::orange), 32, 2);
  list.AddCircle(at + ImVec2(9, 0), 8, packed(colour::sky), 32, 2);
  put_text(list, fonts().large, at + ImVec2(26, 0), {0, 0.5F}, colour::card, "Panum");
  put_text(list, fonts().small, at + ImVec2(108, 2), {0, 0.5F}, colour::bar_text,
           "binocular vision, live");
}

void draw_tabs(Context& context, float width) {
  Viewer& viewer = context.viewer;
  ImFont* font = context.narrow ? fonts().small : fonts().body;
  float spare = width;
  for (const View& view : all_views()) spare -= text_size(font, view.title).x;
  const float padding = context.narrow ? spare / static_cast<float>(all_views().size()) : 28;
  ImGui::PushFont(font);
  ImGui::PushStyleVar(ImGuiStyleVar_FrameRounding, 0);
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, 0});
  ImGui::PushStyleColor(ImGuiCol_ButtonHovered, packed(colour::card, 0.16F));
  ImGui::PushStyleColor(ImGuiCol_ButtonActive, packed(colour::card, 0.22F));
  for (const View& view : all_views()) {
    const bool is_shown = &view == &viewer.view();
    ImGui::PushStyleColor(ImGuiCol_Button, packed(colour::card, is_shown ? 0.12F : 0));
    ImGui::PushStyleColor(ImGuiCol_Text, packed(is_shown ? colour::card : colour::bar_text));
    if (button(context, view.title, "", {{text_size(font, view.title).x + padding, bar_height}})) {
      context.action = [&viewer, &view] { viewer.show(view); };
    }
    ImGui::PopStyleColor(2);
    const ImRect tab = context.targets.back().place;
    if (is_shown) {
      ImGui::GetWindowDrawList()->AddRectFilled(tab.GetBL() - ImVec2(0, 3), tab.Max,
                                                packed(colour::sky));
    }
    ImGui::SameLine(0, 0);
  }
  ImGui::PopStyleColor(2);
  ImGui::PopStyleVar(2);
  ImGui::PopFont();
}

void draw_sharing(Context& context) {
  Viewer& viewer = context.viewer;
  if (viewer.session() == nullptr) return;
  const float width = ImGui::GetContentRegionAvail().x - ImGui::GetStyle().ItemSpacing.x;
  if (button(context, "Copy link", "A link to just this state, frame included",
             {{0.42F * width, 0}})) {
    context.action = [&viewer] {
      host::copy(host::link(viewer.query(true)));
      viewer.tell("The link is copied.");
    };
  }
  ImGui::SameLine();
  const std::string command = viewer.session()->exhibit().command_line();
  if (button(context, "Copy command", command, {{-FLT_MIN, 0}})) {
    context.action = [&viewer, command] {
      host::copy(command);
      viewer.tell("Copied: " + command);
    };
  }
}

void draw_look_for(Context& context) {
  std::string text = context.viewer.look_for();
  if (context.narrow) std::replace(text.begin(), text.end(), '\n', ' ');
  paragraph(text, colour::ink, context.narrow ? fonts().small : fonts().body);
  ImGui::Dummy({0, 0});
}

void draw_notes(const Session& session) {
  for (const std::string& note : session.exhibit().notes()) {
    paragraph(note, colour::muted, fonts().small);
  }
}

void draw_empty_replay(Context& context, float height) {
  const Sheet sheet{.rows = {{Chart{.placeholder = "Drop a replay here"}}}};
  draw_charts(context, sheet, height);
}

void draw_wide(Context& context, const ImRect& body) {
  Session* session = context.viewer.session();
  {
    const Pane side(context, "side", {0, body.Min.y, side_width, ImGui::GetIO().DisplaySize.y},
                    colour::card, {12, 12}, true);
    draw_chooser(context);
    if (session != nullptr) {
      draw_controls(context, *session);
      heading("Share");
      draw_sharing(context);
      draw_notes(*session);
    }
  }
  const Pane main(context, "main", body, colour::page, {14, 12}, true);
  draw_look_for(context);
  if (session != nullptr) draw_readouts(context, session->sheet().readouts);
  const float height = ImGui::GetWindowHeight() - ImGui::GetCursorPosY() - 6;
  if (session == nullptr) return draw_empty_replay(context, height);
  draw_charts(context, session->sheet(), height);
}

void draw_narrow(Context& context, const ImRect& body) {
  Session* session = context.viewer.session();
  // Each view keeps its own place in the column.
  const Pane column(context, context.viewer.view().name, body, colour::page, {gap, gap}, true);
  ImGui::PushStyleColor(ImGuiCol_FrameBg, packed(colour::rule));
  ImGui::PushStyleColor(ImGuiCol_Button, packed(colour::rule));
  draw_look_for(context);
  draw_chooser(context);
  if (session != nullptr) {
    draw_charts(context, session->sheet(), 0);
    draw_readouts(context, session->sheet().readouts);
    draw_controls(context, *session);
    draw_sharing(context);
    draw_notes(*session);
  }
  ImGui::PopStyleColor(2);
}

void draw_message(Context& context, const ImRect& body) {
  const Message message = context.viewer.message();
  if (message.text.empty()) return;
  constexpr float close_width = 30;
  std::string text = message.text;
  if (text[0] >= 'a' && text[0] <= 'z') text[0] = static_cast<char>(text[0] - 'a' + 'A');
  const float wrap = body.GetWidth() - 2 * gap - close_width - 4;
  const float height =
      std::min(text_size(fonts().body, text, wrap).y + 2 * gap, body.GetHeight() / 2);
  const Pane strip(context, "message", {body.GetBL() - ImVec2(0, height), body.Max},
                   message.is_fault ? colour::fault : colour::bar, {0, 0});
  put_text(*ImGui::GetWindowDrawList(), fonts().body, ImGui::GetWindowPos() + ImVec2(gap + 4, gap),
           {0, 0}, colour::card, text, wrap);
  if (message.shown_at == 0) return;  // a fault that lasts until a setting mends it
  ImGui::SetCursorPos({body.GetWidth() - close_width - 4, 4});
  ImGui::PushStyleColor(ImGuiCol_Button, packed(colour::card, 0));
  ImGui::PushStyleColor(ImGuiCol_ButtonHovered, packed(colour::card, 0.2F));
  if (icon_button(context, "Dismiss", Icon::close, {close_width, 27}, colour::card)) {
    context.viewer.dismiss();
  }
  ImGui::PopStyleColor(2);
}

void draw_progress(const Session& session, const ImRect& body) {
  if (!session.exhibit().running()) return;
  const auto done = static_cast<float>(session.exhibit().progress());
  ImGui::GetForegroundDrawList()->AddRectFilled(
      body.Min, body.Min + ImVec2(std::max(done, 0.01F) * body.GetWidth(), 3),
      packed(colour::orange));
}

}  // namespace

void draw_screen(Context& context) {
  const ImVec2 size = ImGui::GetIO().DisplaySize;
  context.targets.clear();
  context.finger_is_taken = false;
  context.narrow = size.x < least_wide_screen;
  ImGui::GetStyle().FramePadding.y = context.narrow ? 9 : 6;
  take_keys(context);

  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(size);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
  ImGui::Begin("Panum", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoScrollWithMouse |
                   ImGuiWindowFlags_NoSavedSettings);
  ImGui::PopStyleVar();

  Session* session = context.viewer.session();
  const bool has_timeline = session != nullptr && session->exhibit().pace().frame_name != nullptr;
  const ImRect body(context.narrow ? 0 : side_width, bar_height, size.x,
                    size.y - (has_timeline ? timeline_height : 0));
  {
    const Pane bar(context, "bar", {0, 0, size.x, bar_height}, colour::bar, {0, 0});
    if (!context.narrow) draw_name();
    ImGui::SetCursorPosX(body.Min.x);
    draw_tabs(context, size.x);
  }
  context.narrow ? draw_narrow(context, body) : draw_wide(context, body);
  if (has_timeline) {
    const ImVec2 padding(context.narrow ? gap : 14,
                         ImFloor((timeline_height - ImGui::GetFrameHeight()) / 2));
    const Pane foot(context, "timeline", {body.GetBL(), size}, colour::card, padding);
    draw_timeline(context, *session);
  }
  draw_message(context, body);
  if (session != nullptr) draw_progress(*session, body);
  ImGui::End();
}

}  // namespace panum::viewer
