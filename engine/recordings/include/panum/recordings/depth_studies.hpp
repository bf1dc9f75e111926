// What one depth scene shows: its disparities for a fixation, and the orientations of its surfaces.
#pragma once

#include <vector>

#include "panum/core/study.hpp"
#include "panum/recordings/depth_sampler.hpp"
#include "panum/recordings/depth_scene.hpp"

namespace panum::recordings {

struct DisparityMapOptions {
  DepthOptions depth;
  EyeOptions eyes;
  std::vector<double> at_px;  ///< x and y; the known pixel nearest the middle if empty
  int map_points = 16'000;

  void describe(Parameters& parameters);
};

/// Tables: "map", a row per pixel of a regular grid; "fixation", one row.
Result disparity_map(const DisparityMapOptions& options);

struct SurfaceOptions {
  DepthOptions depth;
  DepthWeighting sampling = DepthWeighting::direction;

  void describe(Parameters& parameters);
};

/// Tables: "surfaces", the joint distribution of slant and tilt over the bins that hold any
/// weight; "slant" and "tilt", each alone. Weights sum to 1.
Result surface_distribution(const SurfaceOptions& options);

}  // namespace panum::recordings
