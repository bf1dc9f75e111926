#pragma once

#include <string>

#include "panum/recordings/depth_scene.hpp"

namespace panum::recordings {

struct DepthMap {
  Image depth_m;  ///< along the camera's axis; 0 where unknown
  std::string summary;
};

/// Checks the calibration, reads the file and turns its values into metres.
DepthMap read_depth_map(const DepthOptions& options);

}  // namespace panum::recordings
