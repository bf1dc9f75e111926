// Read-outs and charts as cards, and what the pointer does on them.
#include <algorithm>
#include <cctype>
#include <cmath>

#include "panum/core/text.hpp"
#include "ui/parts.hpp"
#include "ui/plot.hpp"
#include "ui/png.hpp"
#include "ui/theme.hpp"

namespace panum::viewer {
namespace {

constexpr float readout_height = 48;
constexpr float least_row_height = 200;
constexpr float hover_reach = 14;

void paint_card(const ImRect& card) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(card.Min, card.Max, packed(colour::rule), corner);
  list.AddRectFilled(card.Min + ImVec2(1, 1), card.Max - ImVec2(1, 1), packed(colour::card),
                     corner - 1);
}

std::string file_stem(const std::string& title) {
  std::string stem = "panum-";
  for (const char letter : lower_case(title)) {
    if (std::isalnum(static_cast<unsigned char>(letter)) != 0) {
      stem += letter;
    } else if (stem.back() != '-') {
      stem += '-';
    }
  }
  if (stem.back() == '-') stem.pop_back();
  return stem;
}

std::string place_text(const Chart& chart, double x, double y) {
  return format_text("{}: {}\n{}: {}", chart.x.label.empty() ? "x (px)" : chart.x.label,
                     shown_briefly(x), chart.y.label.empty() ? "y (px)" : chart.y.label,
                     shown_briefly(y));
}

std::string cell_text(const Raster& raster, double x, double y) {
  const double column = (x - raster.left) / (raster.right - raster.left) * raster.width;
  const double row = (y - raster.top) / (raster.bottom - raster.top) * raster.height;
  if (!(column >= 0 && column < raster.width && row >= 0 && row < raster.height)) return "";
  const float value =
      raster.values[static_cast<int>(row) * raster.width + static_cast<int>(column)];
  return format_text("\n{}: {}", raster.label.empty() ? "luminance" : raster.label,
                     shown_briefly(value, 3));
}

void show_hover(const Chart& chart, const Plot& plot, ImVec2 pointer) {
  const double x = plot.x.to_value(pointer.x);
  const double y = plot.y.to_value(pointer.y);
  if (chart.raster) return tooltip(place_text(chart, x, y) + cell_text(*chart.raster, x, y));

  std::string text = place_text(chart, x, y);
  ImVec2 nearest = pointer;
  float least = hover_reach * hover_reach;
  for (const Series& series : chart.series) {
    for (std::size_t i = 0; i < series.x.size(); ++i) {
      const ImVec2 point(plot.x.to_screen(series.x[i]), plot.y.to_screen(series.y[i]));
      if (!(ImLengthSqr(point - pointer) <= least)) continue;
      least = ImLengthSqr(point - pointer);
      nearest = point;
      text = (series.name.empty() ? "" : series.name + "\n") +
             place_text(chart, series.x[i], series.y[i]);
      if (series.style != Style::discs && !series.spread.empty() && series.spread[i] > 0) {
        text += " ± " + shown_briefly(series.spread[i], 2);
      }
    }
  }
  if (least < hover_reach * hover_reach) {
    ImGui::GetWindowDrawList()->AddCircle(nearest, 5, packed(colour::ink), 16, 1.5F);
  }
  tooltip(text);
}

void take_pointer(Context& context, const Chart& chart, const Plot& plot) {
  ImGui::SetCursorScreenPos(plot.area.Min);
  // The keyboard does the same through the settings.
  ImGui::PushItemFlag(ImGuiItemFlags_NoNav | ImGuiItemFlags_NoTabStop, true);
  const bool clicked = ImGui::InvisibleButton("plot", plot.area.GetSize());
  ImGui::PopItemFlag();
  context.mark(chart.title);

  const ImVec2 pointer = ImClamp(ImGui::GetMousePos(), plot.area.Min, plot.area.Max);
  const bool dragged = chart.on_drag && ImGui::IsItemActive();
  if (dragged) context.finger_is_taken = true;
  if (dragged || (clicked && chart.on_click)) {
    context.action = [act = dragged ? chart.on_drag : chart.on_click,
                      x = plot.x.to_value(pointer.x),
                      y = plot.y.to_value(pointer.y)] { act(x, y); };
  }
  if (!ImGui::IsItemHovered() || dragged) return;
  if (chart.on_click || chart.on_drag) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  show_hover(chart, plot, pointer);
}

void draw_export_menu(Context& context, const Chart& chart, const ImRect& card) {
  const ImVec2 size(26, 24);
  ImGui::SetCursorScreenPos({card.Max.x - size.x - 3, card.Min.y + 3});
  ImGui::PushStyleColor(ImGuiCol_Button, packed(colour::card));
  if (icon_button(context, "Export " + chart.title, Icon::download, size, colour::muted)) {
    ImGui::OpenPopup("export");
  }
  ImGui::PopStyleColor();
  explain("Save as CSV or PNG");
  if (!ImGui::BeginPopup("export")) return;
  for (const bool as_table : {true, false}) {
    if (!button(context, as_table ? "Save CSV" : "Save PNG", "", {{110, 0}})) continue;
    ImGui::CloseCurrentPopup();
    context.action = [&context, chart, as_table] {
      context.viewer.tell(
          host::save(file_stem(chart.title) + (as_table ? ".csv" : ".png"),
                     as_table ? chart_csv(chart) : chart_png(chart, context.textures)));
    };
  }
  ImGui::EndPopup();
}

void draw_chart(Context& context, const Chart& chart, const ImRect& card) {
  ImGui::PushID(chart.title.c_str());
  paint_card(card);
  const Plot plot = paint_chart(*ImGui::GetWindowDrawList(), chart, card, context.textures);
  if (chart.placeholder.empty()) {
    take_pointer(context, chart, plot);
    draw_export_menu(context, chart, card);
  }
  const ImVec2 title_end(card.Max.x - 32, card.Min.y + chart_title_height);
  if (ImGui::IsWindowHovered() && ImGui::IsMouseHoveringRect(card.Min, title_end))
    tooltip(chart.help);
  ImGui::PopID();
}

/// On a narrow screen: small charts in pairs, and the others alone.
std::vector<std::vector<const Chart*>> arrange(const Sheet& sheet, bool narrow) {
  std::vector<std::vector<const Chart*>> rows;
  for (const std::vector<Chart>& row : sheet.rows) {
    for (const Chart& chart : row) {
      const bool is_first = &chart == &row.front();
      const bool pairs_up =
          !is_first && chart.small && rows.back().size() == 1 && rows.back()[0]->small;
      if (is_first || (narrow && !pairs_up)) rows.emplace_back();
      rows.back().push_back(&chart);
    }
  }
  if (narrow) {
    std::stable_partition(rows.begin(), rows.end(), [](const auto& row) { return !row[0]->minor; });
  }
  return rows;
}

/// Takes a line of the pane, and leaves the cursor below it.
void end_row(ImVec2 start, ImVec2 size) {
  ImGui::SetCursorScreenPos(start);
  ImGui::Dummy(size + ImVec2(0, gap - ImGui::GetStyle().ItemSpacing.y));
}

}  // namespace

void draw_readouts(Context& context, const std::vector<Readout>& readouts) {
  if (readouts.empty()) return;
  const float width = ImGui::GetContentRegionAvail().x;
  const int count = static_cast<int>(readouts.size());
  const int fitting = std::max(static_cast<int>(width / 148), 1);
  const int lines = (count + fitting - 1) / fitting;
  const int across = (count + lines - 1) / lines;
  const ImVec2 start = ImGui::GetCursorScreenPos();
  const ImVec2 cell(width / static_cast<float>(across), readout_height);
  const ImVec2 size(width, static_cast<float>(lines) * readout_height + 4);
  paint_card({start, start + size});
  ImDrawList& list = *ImGui::GetWindowDrawList();
  for (int i = 0; i < count; ++i) {
    const int line = i / across;
    const ImVec2 at =
        start + cell * ImVec2(static_cast<float>(i % across), static_cast<float>(line));
    list.PushClipRect(at, at + cell + ImVec2(0, 4), true);
    put_text(list, fonts().small, at + ImVec2(gap, 8), {0, 0}, colour::muted, readouts[i].label);
    put_text(list, context.narrow ? fonts().bold : fonts().large, at + ImVec2(gap, 25), {0, 0},
             colour::ink, readouts[i].value);
    list.PopClipRect();
    if (ImGui::IsWindowHovered() && ImGui::IsMouseHoveringRect(at, at + cell))
      tooltip(readouts[i].help);
  }
  end_row(start, size);
}

void draw_charts(Context& context, const Sheet& sheet, float height) {
  const auto rows = arrange(sheet, context.narrow);
  const float width = ImGui::GetContentRegionAvail().x;
  float heights = 0;
  for (const auto& row : rows) heights += row.front()->height;
  for (const std::vector<const Chart*>& row : rows) {
    float weights = 0;
    for (const Chart* chart : row) weights += chart->weight;
    const float shared_width = width - gap * static_cast<float>(row.size() - 1);
    const float row_height =
        context.narrow
            ? natural_height(*row.front(), shared_width / static_cast<float>(row.size()))
            : std::max(std::floor(height * row.front()->height / heights) - gap, least_row_height);
    const ImVec2 start = ImGui::GetCursorScreenPos();
    float left = start.x;
    for (const Chart* chart : row) {
      const float right = left + shared_width * chart->weight / weights;
      draw_chart(context, *chart,
                 {std::round(left), start.y, std::round(right), start.y + row_height});
      left = right + gap;
    }
    end_row(start, {width, row_height});
  }
}

}  // namespace panum::viewer
