#pragma once

#include <array>
#include <memory>
#include <span>

/// Spheres in Embree's bounding-volume hierarchy, on one thread.
class EmbreeWorld {
 public:
  /// Each sphere is its centre and then its radius.
  explicit EmbreeWorld(std::span<const std::array<float, 4>> spheres);

  [[nodiscard]] float ray_length(const std::array<float, 3>& origin,
                                 const std::array<float, 3>& direction) const;

 private:
  std::shared_ptr<struct RTCSceneTy> scene_;
};
