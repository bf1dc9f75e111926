#pragma once

#include "panum/image/image.hpp"
#include "panum/natural/sampler.hpp"
#include "panum/recordings/depth_sampler.hpp"

namespace panum::natural {

/// A depth map, prepared once for all the worlds of an ensemble.
struct MappedScene {
  explicit MappedScene(const SamplerOptions& options);

  recordings::DepthScene scene;
  std::optional<recordings::DepthSampler> targets;  ///< unless the gaze is recorded
  std::optional<recordings::DepthSampler> points;   ///< for PointWorld
  Image weights;                                    ///< for the map itself
};

/// All that worlds are made from.
struct Sources {
  SamplerOptions options;
  DistanceLaw target_law;
  DistanceLaw point_law;
  std::vector<Eigen::Vector3d> recorded{};
  std::optional<MappedScene> map{};
  std::vector<std::string> notes{};
};

std::unique_ptr<World> sphere_world(const Sources& sources, const Random& random);
std::unique_ptr<World> point_world(const Sources& sources);
std::unique_ptr<World> mapped_world(const Sources& sources);

}  // namespace panum::natural
