// Stereo pairs with what makes photographs hard: a 1/f spectrum with sharp edges, surfaces that are
// streaked in one direction or nearly blank, slants, depth edges with half-occlusion, sensor noise,
// and unequal exposure. The `robust` model learns from these alone.
#pragma once

#include "panum/core/random.hpp"
#include "panum/image/image.hpp"

namespace panum::vergence {

struct StereoPair {
  Image left;
  Image right;
  Image shift_px;  ///< the truth, at each pixel of the left image; NaN where it is unknown
};

/// A texture of zero mean and unit spread, from which `make_collage` cuts its surfaces.
Image make_collage_texture(Random random);

/// Overlapping flat surfaces, with shifts from 0 to `depth_px`.
StereoPair make_collage(int width, int height, double depth_px, const Image& texture,
                        Random random);

}  // namespace panum::vergence
