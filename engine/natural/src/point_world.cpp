#include "worlds.hpp"

namespace panum::natural {
namespace {

// Every draw is a new point, so one such world differs from the next only in its random numbers.
class PointWorld : public World {
 public:
  explicit PointWorld(const Sources& sources)
      : sources_(sources), least_cosine_(std::cos(radians(sources.options.fixation_limit_deg))) {}

  [[nodiscard]] Sight look(const Eigen::Vector3d& direction, Random& random) const override {
    const double distance =
        sources_.map ? sources_.map->points->draw(random).norm() : sources_.point_law.draw(random);
    return {direction * distance, 1, true};
  }

  [[nodiscard]] std::optional<Eigen::Vector3d> fixation(Random& random) const override {
    constexpr int attempts = 100;
    for (int i = 0; i < attempts; ++i) {
      const double distance = sources_.map ? sources_.map->targets->draw(random).norm()
                                           : sources_.target_law.draw(random);
      if (distance >= sources_.options.gaze.min_distance_m) {
        return Eigen::Vector3d(random_direction(random, least_cosine_) * distance);
      }
    }
    return std::nullopt;
  }

 private:
  const Sources& sources_;
  double least_cosine_;
};

}  // namespace

std::unique_ptr<World> point_world(const Sources& sources) {
  return std::make_unique<PointWorld>(sources);
}

}  // namespace panum::natural
