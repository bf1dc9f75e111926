#include "exhibits/world_pictures.hpp"

#include <algorithm>
#include <cmath>

#include "exhibits/tables.hpp"
#include "panum/core/units.hpp"
#include "panum/geometry/horopter.hpp"

namespace panum::viewer {
namespace {

constexpr int pixels_per_slice = 800;
constexpr int horopter_points = 97;
constexpr double farthest_top_view_m = 6;
constexpr std::size_t most_discs = 300;

/// Its scale is the power of two that holds three quarters of the map, and so seldom changes.
std::shared_ptr<const Raster> disparity_raster(const Image& map) {
  constexpr std::size_t stride = 53;
  const std::shared_ptr<Raster> raster = picture(map.view());
  std::vector<float> sizes{0.125F};
  for (std::size_t i = 0; i < raster->values.size(); i += stride) {
    if (!std::isnan(raster->values[i])) sizes.push_back(std::abs(raster->values[i]));
  }
  std::sort(sizes.begin(), sizes.end());
  const float most = std::clamp(sizes[3 * sizes.size() / 4], 0.125F, 16.0F);
  raster->colour_about_zero("disparity (°)", std::exp2(std::ceil(std::log2(most))));
  return raster;
}

Chart disparity_chart(std::string title, std::string help,
                      const std::shared_ptr<const Raster>& raster) {
  Chart chart = picture_chart(std::move(title), std::move(help), raster);
  if (raster) chart.series = {sight(raster->width / 2.0 - 0.5, raster->height / 2.0 - 0.5)};
  chart.small = false;
  return chart;
}

Series cut_spheres(const SphereWorld& world, const Eigen::Matrix3d& cut_from_head, double reach) {
  Series discs{.colour = colour::grey, .style = Style::discs};
  for (const Sphere* sphere : world.spheres_within(reach)) {
    const Eigen::Vector3d centre = cut_from_head * sphere->centre;
    if (std::abs(centre.y()) >= sphere->radius || centre.z() < -sphere->radius) continue;
    discs.add(centre.x(), centre.z());
    discs.spread.push_back(std::sqrt(square(sphere->radius) - square(centre.y())));
    if (discs.x.size() == most_discs) break;
  }
  return discs;
}

const char* eye_name(Side side) { return side == Side::left ? "left eye" : "right eye"; }
Colour eye_colour(Side side) { return side == Side::left ? colour::left_eye : colour::right_eye; }

}  // namespace

void describe_stereo(Parameters& parameters, Stereo& stereo) {
  parameters.add_choice(
      "stereo", stereo, {"side-by-side", "anaglyph"},
      {.help = "For the anaglyph, wear red over the left eye and cyan over the right"});
}

void WorldPictures::start(const SphereWorld& world, const Eyes& eyes, int width, int height,
                          double field) {
  drawing_ =
      std::make_unique<Shot>(Shot{world, eyes, StereoView(world, eyes, width, height, field)});
}

bool WorldPictures::paint() {
  if (!drawing_) return false;
  const Camera& camera = drawing_->view.camera(Side::left);
  const int first = drawing_->rows_drawn;
  drawing_->rows_drawn = std::min(first + 1 + pixels_per_slice / camera.width, camera.height);
  drawing_->view.draw_rows(first, drawing_->rows_drawn);
  if (drawing_->rows_drawn < camera.height) return true;

  shown_ = std::move(drawing_);
  const ImageView left = shown_->view.image(Side::left).view();
  const ImageView right = shown_->view.image(Side::right).view();
  shown_->left = picture(left);
  shown_->right = picture(right);
  shown_->both = anaglyph(left, right);
  shown_->horizontal = disparity_raster(shown_->view.horizontal_deg());
  shown_->vertical = disparity_raster(shown_->view.vertical_deg());
  return true;
}

std::vector<Chart> WorldPictures::eye_charts(Stereo stereo) const {
  const char* help = "Each eye's own view. The ring is its line of gaze.";

  std::vector<Chart> charts;
  if (stereo == Stereo::anaglyph) {
    charts = {picture_chart("Both eyes", help, shown_ ? shown_->both : nullptr)};
    charts[0].small = false;
    charts[0].weight = 2;
  } else {
    charts = {picture_chart("Left eye", help, shown_ ? shown_->left : nullptr),
              picture_chart("Right eye", help, shown_ ? shown_->right : nullptr)};
  }
  if (!shown_) return charts;
  const Eigen::Vector2d centre = camera(Side::left).centre();
  for (Chart& chart : charts) chart.series = {sight(centre.x(), centre.y())};
  return charts;
}

Chart WorldPictures::horizontal_disparity() const {
  return disparity_chart("Horizontal disparity",
                         "Right minus left, over the left eye's view. Red is farther than the "
                         "fixation, blue nearer, and grey is hidden from one eye.",
                         shown_ ? shown_->horizontal : nullptr);
}

Chart WorldPictures::vertical_disparity() const {
  return disparity_chart("Vertical disparity",
                         "Right minus left, over the left eye's view. It comes from the eyes' "
                         "torsion, and from points that are nearer to one eye.",
                         shown_ ? shown_->vertical : nullptr);
}

Chart WorldPictures::top_view(const Eigen::Vector3d& target) const {
  const double reach =
      std::clamp(std::ceil(std::fmax(target.norm(), 0) * 1.15), 1.0, farthest_top_view_m);
  Chart chart{.title = "From above",
              .help =
                  "A cut along the plane of both gaze lines. Without torsion, points on the "
                  "horopter have no disparity.",
              .x = {"rightward (m)", -0.6 * reach, 0.6 * reach},
              .y = {"forward (m)", -0.05 * reach, reach},
              .to_scale = true};
  if (!shown_) return chart;
  const Eyes& eyes = shown_->eyes;
  const Eigen::Matrix3d cut_from_head =
      Posture{.elevation = eyes.left.posture().elevation}.head_from_eye().transpose();
  chart.series.push_back(cut_spheres(shown_->world, cut_from_head, 1.3 * reach));

  Series circle{"horopter", colour::green, Style::dashed};
  for (const Eigen::Vector3d& point : horopter(eyes, horopter_points)) {
    const Eigen::Vector3d seen = cut_from_head * point;
    circle.add(seen.x(), seen.z());
  }
  for (const Side side : {Side::left, Side::right}) {
    const Eigen::Vector3d from = eyes[side].position();
    const Eigen::Vector3d to = cut_from_head * (from + (target - from).norm() * eyes[side].gaze());
    chart.series.push_back(
        {eye_name(side), eye_colour(side), Style::line, {from.x(), to.x()}, {from.z(), to.z()}});
  }
  chart.series.push_back(std::move(circle));
  chart.series.push_back(sight(target.x(), (cut_from_head * target).z()));
  return chart;
}

Chart torsion_chart(double left_deg, double right_deg) {
  constexpr double half_length_deg = 10;
  Chart chart{.title = "Torsion",
              .help =
                  "Each eye's vertical meridian, as the observer would see it. The horizontal "
                  "axis is stretched, to make the twist plain.",
              .x = {"rightward (°)", -2, 2},
              .y = {"upward (°)", -half_length_deg, half_length_deg}};
  for (const Side side : {Side::left, Side::right}) {
    const double twist = radians(side == Side::left ? left_deg : right_deg);
    const Eigen::Vector2d top = half_length_deg * Eigen::Vector2d(std::sin(twist), std::cos(twist));
    chart.series.push_back(
        {eye_name(side), eye_colour(side), Style::line, {-top.x(), top.x()}, {-top.y(), top.y()}});
  }
  return chart;
}

}  // namespace panum::viewer
