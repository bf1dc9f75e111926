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
  Values pixel_size{};  ///< at the point's distance; positive
  Values facing{};      ///< the cosine of the angle of incidence
};

/// Solid noise between −1 and 1 at the first `count` points, without the detail that is too fine
/// for their pixels.
void fill(const SurfacePoints& points, std::size_t count, SurfacePoints::Values& values);

}  // namespace panum::noise
