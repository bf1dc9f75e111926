#include <algorithm>
#include <cmath>

#include "panum/core/error.hpp"
#include "panum/core/text.hpp"
#include "panum/recordings/depth_studies.hpp"
#include "panum/recordings/surface_orientation.hpp"

namespace panum::recordings {
namespace {

// Slant's bins start at 0. Tilt's are centred on it, so that floors and walls each fill one bin.
constexpr int slant_bin_deg = 2;
constexpr int tilt_bin_deg = 5;
constexpr int slant_bins = 90 / slant_bin_deg;
constexpr int tilt_bins = 360 / tilt_bin_deg;

std::vector<Table> surface_tables(const Eigen::ArrayXXd& weights) {
  Table joint("surfaces", {"slant_deg", "tilt_deg", "weight"});
  Table slants("slant", {"slant_deg", "weight"});
  Table tilts("tilt", {"tilt_deg", "weight"});
  for (int slant = 0; slant < slant_bins; ++slant) {
    const double slant_deg = (slant + 0.5) * slant_bin_deg;
    slants.add_row({slant_deg, weights.row(slant).sum()});
    for (int tilt = 0; tilt < tilt_bins; ++tilt) {
      const double weight = weights(slant, tilt);
      if (weight > 0) joint.add_row({slant_deg, tilt * tilt_bin_deg, weight});
    }
  }
  for (int tilt = 0; tilt < tilt_bins; ++tilt) {
    tilts.add_row({tilt * tilt_bin_deg, weights.col(tilt).sum()});
  }
  return {joint, slants, tilts};
}

}  // namespace

void SurfaceOptions::describe(Parameters& parameters) {
  depth.describe(parameters, true);
  parameters.add_choice("sampling", sampling, {"surface", "direction"},
                        {.help = "Weigh evenly over the surfaces' area, or over directions as a "
                                 "retina does"});
}

Result surface_distribution(const SurfaceOptions& options) {
  const DepthScene scene(options.depth, 0);
  Eigen::ArrayXXd weights = Eigen::ArrayXXd::Zero(slant_bins, tilt_bins);
  std::size_t smooth = 0;
  for (int y = 0; y < scene.height(); ++y) {
    for (int x = 0; x < scene.width(); ++x) {
      const auto normal = scene.normal({x, y});
      if (!normal) continue;
      ++smooth;
      const auto [slant, tilt] = surface_orientation(scene.point({x, y}), *normal);
      weights(std::min(static_cast<int>(degrees(slant) / slant_bin_deg), slant_bins - 1),
              std::lround(degrees(tilt) / tilt_bin_deg) % tilt_bins) +=
          pixel_weight(scene, {x, y}, options.sampling);
    }
  }
  if (smooth == 0) {
    throw InputError(format_text(
        "{} has no window of --normal-radius {} px that is wholly known and nearly flat",
        quote(options.depth.file.name()), options.depth.normal_radius_px));
  }
  return {.tables = surface_tables(weights / weights.sum()),
          .notes = {scene.summary(),
                    format_text("{} pixels have a slant and tilt; the others are near an edge, an "
                                "unknown pixel or the border, or on a rough surface",
                                smooth)}};
}

}  // namespace panum::recordings
