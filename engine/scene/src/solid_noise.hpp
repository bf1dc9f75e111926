#pragma once

#include <array>
#include <cstddef>

namespace panum::noise {

/// A batch of surface points, laid out for SIMD.
struct SurfacePoints {
  static constexpr std::size_t capacity = 64;
  using Values = std::array<float, capacity>;

  Values x{};
  Values y{};
  Values z{};
  Values footprint{};  ///< the length of surface that a pixel covers; positive
};

/// Solid noise between −1 and 1 at the first `count` points, without the detail that is finer than
/// their footprints.
void fill(const SurfacePoints& points, std::size_t count, SurfacePoints::Values& values);

}  // namespace panum::noise
