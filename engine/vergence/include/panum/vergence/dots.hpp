#pragma once

#include "panum/core/random.hpp"
#include "panum/image/image.hpp"

namespace panum::vergence {

inline constexpr int default_dot_px = 2;

/// Square dots about mid-grey, dark or bright with equal chance.
Image random_dots(int width, int height, int dot_px, Random random, double contrast = 1);

/// The generator of a test texture, counted from 1. Training draws from other streams.
inline Random texture_random(std::uint64_t seed, int texture) {
  return Random(seed, 1).fork(texture);
}

}  // namespace panum::vergence
