// Widgets made from the engine's description of each parameter.
#include <algorithm>
#include <array>
#include <cmath>

#include "panum/core/text.hpp"
#include "ui/parts.hpp"
#include "ui/theme.hpp"

namespace panum::viewer {
namespace {

using Kind = Parameter::Kind;
/// The parameter's new text, if the user has just changed it.
using Edit = std::optional<std::string>;

constexpr float label_share = 0.47F;

std::string description(const Parameter& parameter) {
  const About& about = parameter.about;
  std::string text = format_text("{}\n--{}", about.help, parameter.name);
  if (std::isfinite(about.min) && std::isfinite(about.max)) {
    text += format_text(": {} to {}", shown_briefly(about.min), shown_briefly(about.max));
  }
  if (!about.unit.empty()) text += format_text(" {}", about.unit);
  if (!parameter.default_text.empty()) text += "\nDefault: " + parameter.default_text;
  if (!about.source.empty()) text += format_text(" ({})", about.source);
  return text;
}

std::string with_unit(const std::string& number_format, std::string_view unit) {
  if (unit == "deg") return number_format + "°";
  const bool fits = !unit.empty() && unit.size() <= 6 && unit.find('%') == std::string_view::npos;
  return fits ? format_text("{} {}", number_format, unit) : number_format;
}

Edit edit_number(const Parameter& parameter, const Control& control, double value) {
  const bool is_whole = parameter.kind == Kind::integer;
  bool changed = false;
  if (control.low < control.high) {
    const std::string format =
        with_unit(format_text("%.{}f", control.decimals), parameter.about.unit);
    changed = ImGui::SliderScalar("", ImGuiDataType_Double, &value, &control.low, &control.high,
                                  format.c_str());
  } else {
    const std::string format = with_unit(is_whole ? "%.0f" : "%.4g", parameter.about.unit);
    const double speed = std::max(std::abs(value) / 200, is_whole ? 0.1 : 1e-3);
    changed = ImGui::DragScalar("", ImGuiDataType_Double, &value, static_cast<float>(speed),
                                &parameter.about.min, &parameter.about.max, format.c_str());
  }
  return changed ? Edit(format_text("{}", value)) : std::nullopt;
}

Edit edit_text(const std::string& present) {
  std::array<char, 512> text{};
  present.copy(text.data(), text.size() - 1);
  const bool entered = ImGui::InputTextWithHint(
      "", "unset", text.data(), text.size(),
      ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll);
  return entered ? Edit(text.data()) : std::nullopt;
}

Edit edit(Context& context, const Parameter& parameter, const Control& control) {
  const std::string present = parameter.get();
  if (parameter.kind == Kind::choice) {
    const int picked = drop_down(context, parameter.name, present, parameter.choices);
    return picked < 0 ? std::nullopt : Edit(parameter.choices[picked]);
  }
  Edit result;
  const std::optional<double> number = parse_number(present);
  const bool has_span = control.low < control.high;
  const bool is_plain_number = !parameter.default_text.empty() &&
                               (parameter.kind == Kind::number || parameter.kind == Kind::integer);
  if (parameter.kind == Kind::boolean) {
    bool on = present == "true";
    if (ImGui::Checkbox("", &on)) result = on ? "true" : "false";
  } else if (number && (has_span || is_plain_number)) {
    result = edit_number(parameter, control, *number);
    if (ImGui::IsItemActive()) context.finger_is_taken = true;
  } else {
    result = edit_text(present);
  }
  context.mark(parameter.name);
  if (!ImGui::GetIO().MouseDown[0] && ImGui::GetIO().NavVisible) explain(description(parameter));
  return result;
}

void draw_control(Context& context, Exhibit& exhibit, const Parameter& parameter,
                  const Control& control) {
  const float width = ImGui::GetContentRegionAvail().x;
  ImGui::PushID(parameter.name.c_str());
  ImGui::AlignTextToFramePadding();
  ImGui::TextUnformatted(control.label);
  if (!ImGui::GetIO().NavVisible) explain(description(parameter));
  ImGui::SameLine(ImGui::GetCursorPosX() + std::round(label_share * width));
  ImGui::SetNextItemWidth(-FLT_MIN);
  if (const Edit text = edit(context, parameter, control)) {
    context.action = [&exhibit, flag = parameter.name, value = *text] { exhibit.set(flag, value); };
  }
  ImGui::PopID();
}

void draw_pin(Context& context, Session& session) {
  const float width = ImGui::GetContentRegionAvail().x;
  const ButtonLook look{
      {session.has_pin() ? (width - ImGui::GetStyle().ItemSpacing.x) / 2 : width, 0}};
  if (button(context, "Pin this result", "Keep this result in sight, then change a setting",
             look)) {
    context.action = [&session] { session.pin(); };
  }
  if (!session.has_pin()) return;
  ImGui::SameLine();
  if (button(context, "Unpin", "", look)) context.action = [&session] { session.unpin(); };
  paragraph("Pinned: " + session.pin_description(), colour::muted, fonts().small);
}

void draw_replay_chooser(Context& context) {
  Viewer& viewer = context.viewer;
  std::string present = viewer.replay_name().empty() ? "None" : viewer.replay_name();
  std::vector<std::string> titles;
  for (const ListedReplay& replay : viewer.replays()) {
    titles.push_back(replay.title);
    if (replay.path == viewer.replay_name()) present = replay.title;
  }
  if (!titles.empty()) {
    ImGui::SetNextItemWidth(-FLT_MIN);
    if (const int picked = drop_down(context, "Recording", present, titles); picked >= 0) {
      context.action = [&viewer, path = viewer.replays()[picked].path] {
        viewer.choose_replay(path);
      };
    }
  } else if (viewer.session() != nullptr) {
    paragraph(present, colour::muted);
  }
  if (host::can_choose_files() &&
      button(context, "Open a replay…", "A file made with panum's --replay flag",
             {{-FLT_MIN, 0}})) {
    context.action = host::choose_files;
  }
}

void draw_topics(Context& context, const Session& session) {
  const std::vector<Topic>& topics = context.viewer.view().topics;
  const std::size_t across = topics.size() % 2 == 1 ? 3 : 2;
  const float spacing = ImGui::GetStyle().ItemSpacing.x;
  const float width = (ImGui::GetContentRegionAvail().x + spacing) / static_cast<float>(across);
  for (std::size_t i = 0; i < topics.size() && topics.size() > 1; ++i) {
    if (i % across != 0) ImGui::SameLine();
    const ButtonLook look{{width - spacing, 0}, &topics[i] == &session.topic()};
    if (button(context, topics[i].title, "", look) && !look.chosen) {
      context.action = [&context, &topic = topics[i]] {
        context.viewer.show(topic.presets.front());
      };
    }
  }
}

}  // namespace

void draw_chooser(Context& context) {
  if (context.viewer.view().topics.empty()) return draw_replay_chooser(context);
  const Session& session = *context.viewer.session();
  draw_topics(context, session);
  const std::vector<Preset>& presets = session.topic().presets;
  std::vector<std::string> titles(presets.size());
  std::transform(presets.begin(), presets.end(), titles.begin(), std::mem_fn(&Preset::title));
  ImGui::SetNextItemWidth(-FLT_MIN);
  if (const int picked = drop_down(context, "Preset", session.preset()->title, titles);
      picked >= 0) {
    context.action = [&context, &preset = presets[picked]] { context.viewer.show(preset); };
  }
  if (session.exhibit().takes_images() && host::can_choose_files() &&
      button(context, "Open a stereo pair…", "PNG, JPEG, PGM or PPM. They stay on this computer.",
             {{-FLT_MIN, 0}})) {
    context.action = host::choose_files;
  }
}

void draw_controls(Context& context, Session& session) {
  Exhibit& exhibit = session.exhibit();
  std::vector<const Parameter*> rest = exhibit.parameters();
  if (!rest.empty()) heading("Settings");
  for (const Control& control : exhibit.controls()) {
    const auto found = std::find_if(rest.begin(), rest.end(), [&](const Parameter* parameter) {
      return parameter->name == control.flag;
    });
    if (found == rest.end()) continue;
    draw_control(context, exhibit, **found, control);
    rest.erase(found);
  }
  if (session.can_pin()) draw_pin(context, session);
  if (rest.empty()) return;

  const bool is_open = ImGui::TreeNodeEx(
      "More parameters", ImGuiTreeNodeFlags_FramePadding | ImGuiTreeNodeFlags_NoTreePushOnOpen |
                             ImGuiTreeNodeFlags_SpanAvailWidth);
  context.mark("More parameters");
  if (!is_open) return;
  paragraph("Drag a number, or double-click it to type.", colour::muted, fonts().small);
  for (const Parameter* parameter : rest) {
    draw_control(context, exhibit, *parameter, {parameter->name.c_str(), parameter->name.c_str()});
  }
}

}  // namespace panum::viewer
