#include <cmath>

#include "exhibits/survey.hpp"
#include "exhibits/tables.hpp"
#include "exhibits/topics.hpp"
#include "panum/core/units.hpp"

namespace panum::viewer {
namespace {

Series strokes(const Rows& rows, std::string_view x, std::string_view y, std::string_view angle_deg,
               double length) {
  Series series{"", colour::blue};
  for (int row = 0; row < rows.count(); ++row) {
    const double angle = radians(rows.number(row, angle_deg));
    const double across = length / 2 * std::cos(angle);
    const double up = length / 2 * std::sin(angle);
    series.add_stroke(rows.number(row, x) - across, rows.number(row, y) - up,
                      rows.number(row, x) + across, rows.number(row, y) + up);
  }
  return series;
}

class StripesExhibit : public SurveyExhibit {
 public:
  StripesExhibit() : SurveyExhibit("natural stripes") {
    set("eccentricities", "15,30,45,60,75,90");
    set("directions", "16");
    set("fixations", "5");
    set("worlds", "640");
  }

  [[nodiscard]] std::vector<Control> controls() const override {
    return survey_controls({{"world", "World"}, {"worlds", "Worlds", 50, 2000}});
  }

 private:
  [[nodiscard]] Chart cortex_chart() const {
    const Rows lines(survey.table("map"));
    Series grid{"rings and rays of the visual field", colour::light_grey};
    for (const double line : lines.distinct("line")) {
      const Rows points = lines.where("line", line);
      for (int i = 0; i < points.count(); ++i) {
        grid.add(points.number(i, "cortex_x_mm"), points.number(i, "cortex_y_mm"));
      }
      grid.add(missing, missing);
    }
    return {.title = "On the flattened cortex",
            .x = {"cortical x (mm)"},
            .y = {"cortical y (mm)"},
            .series = {grid, strokes(Rows(survey.table()), "cortex_x_mm", "cortex_y_mm",
                                     "cortex_stripe_deg", 4)},
            .to_scale = true};
  }

  Sheet compose() override {
    const Chart field{
        .title = "Stripes in the visual field",
        .help = "At each place, the direction of the stripes that makes the wiring shortest.",
        .x = {"rightward (°)"},
        .y = {"upward (°)"},
        .series = {strokes(Rows(survey.table()), "x_deg", "y_deg", "stripe_deg", 10)},
        .to_scale = true,
        .comparable = true,
        .height = 1.6F};
    const Rows switching(survey.table("switching"));
    const Chart meridian{
        .title = "Along the horizontal meridian",
        .help = "Above zero, circles about the fovea need less wire than horizontal stripes.",
        .x = {"eccentricity (°)", 0},
        .y = {"preference for circles"},
        .series = {Rows(survey.table("meridian"))
                       .series("", colour::blue, Style::line_and_dots, "eccentricity_deg",
                               "circle_preference", "ci95_circle_preference")},
        .comparable = true,
        .cursor = switching.number(0, "switching_deg")};
    return {{{field, meridian}, {cortex_chart()}},
            {{"Stripes turn circular at", shown(switching.number(0, "switching_deg"), 1, "°")},
             {"Its error", shown(switching.number(0, "ci95_switching_deg"), 1, "°"),
              "Known once all worlds are done"},
             {"Status", switching.text(0, "status")}}};
  }
};

}  // namespace

Topic stripes_topic() {
  return {"Stripes",
          "V1 interleaves the two eyes in stripes. Each stroke is the direction that would need "
          "the least wire.\n"
          "They are horizontal near the fovea. See whether and where they turn into circles, and "
          "what β and Dmax do to that.",
          make_exhibit<StripesExhibit>,
          {{"natural-3", "Figure 3: the defaults", ""},
           {"stripes-listing", "Figure 3: against β = 0", "beta=0&pin=beta%3D2.15"},
           {"stripes-far", "Figure 3: Dmax 3 m, β = 2.65°", "dmax=3&beta=2.65"}}};
}

}  // namespace panum::viewer
