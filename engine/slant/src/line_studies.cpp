#include "panum/slant/line_studies.hpp"

#include "panum/core/units.hpp"

namespace panum::slant {
namespace {

Table outline_table(const LineOptions& options) {
  // Half the side of the square, which spans about 11° when it faces the observer.
  const double half = options.viewing.distance_m / 10;
  const Plane upright = Pose{options.pose.slant_deg, options.pose.tilt_deg}.plane(options.viewing);
  const Plane spun = options.pose.plane(options.viewing);
  Table table("outline", {"eye", "part", "x_deg", "y_deg"});
  for (const Side side : {Side::left, Side::right}) {
    const Eye eye = options.viewing.camera(side, 1, 1).eye;
    const auto add = [&](const char* part, const Plane& plane, double u, double v) {
      const Eigen::Vector2d seen = eye.retinal_position(
          plane.centre + plane.head_from_plane * Eigen::Vector3d(u * half, v * half, 0));
      table.add_row(
          {side == Side::left ? "left" : "right", part, degrees(seen.x()), degrees(seen.y())});
    };
    for (const double v : {-1, 1}) {
      for (const double u : {-1, 1}) add("surface", upright, u * v, v);
    }
    for (const double v : {-1, 1}) add("line", spun, 0, v);
  }
  return table;
}

}  // namespace

void LineOptions::describe(Parameters& parameters) {
  pose.describe(parameters, true);
  viewing.describe(parameters);
}

Result orientation_disparity(const LineOptions& options) {
  const LineViewer viewer(options.viewing);
  const LineOrientations seen = viewer.orientations(options.pose);
  Table table("disparity", {"orientation_disparity_deg", "left_orientation_deg",
                            "right_orientation_deg", "disparity_gradient"});
  table.add_row({seen.disparity_deg(), seen.left_deg, seen.right_deg,
                 viewer.disparity_gradient(options.pose.slant_deg, options.pose.tilt_deg)});
  return {.tables = {table, outline_table(options)}};
}

void MapOptions::describe(Parameters& parameters) {
  pose.describe(parameters);
  parameters.remove("slant");
  parameters.remove("spin");
  viewing.describe(parameters);
}

Result orientation_disparity_map(const MapOptions& options) {
  const LineViewer viewer(options.viewing);
  Table map("map", {"slant_deg", "spin_deg", "orientation_disparity_deg"});
  for (int slant = 0; slant <= 85; ++slant) {
    for (int spin = 0; spin <= 180; ++spin) {
      const Pose pose{1.0 * slant, options.pose.tilt_deg, 1.0 * spin};
      map.add_row({slant, spin, viewer.orientations(pose).disparity_deg()});
    }
  }
  Table limit("limit", {"gradient_limit_slant_deg"});
  limit.add_row({viewer.gradient_limit_deg(options.pose.tilt_deg)});
  return {.tables = {map, limit}};
}

}  // namespace panum::slant
