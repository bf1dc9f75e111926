// Neighbouring pixels' rays meet the same few spheres, so they are cast together, with SIMD.
#pragma once

#include <Eigen/Core>
#include <array>
#include <cstddef>
#include <span>

#include "sphere_shells.hpp"

namespace panum::packet {

inline constexpr std::size_t size = 16;
/// Between the first ray and the last, for a packet to be worth trying.
inline constexpr double least_cosine = 0.9;

struct Ends {
  std::array<double, size> lengths;  ///< on entry, the most that each may be
  std::array<const Sphere*, size> spheres;
};

/// Gives the same bits as casting each ray alone. Returns false, having changed nothing, if the
/// rays are too far apart to gain. `origin` must be within the shells' reach.
bool cast(const SphereShells& shells, const Eigen::Vector3d& origin,
          std::span<const Eigen::Vector3d, size> directions, Ends& ends);

}  // namespace panum::packet
