// The one image reader, and the PNG writer.
#pragma once

#include <string>

#include "panum/core/input_file.hpp"
#include "panum/image/image.hpp"

namespace panum {

/// Reads PNG, JPEG, PGM or PPM as grey. Throws InputError, naming the file, for anything else.
Image read_image(const InputFile& file);

/// An 8-bit grey PNG; luminance is clipped to [0, 1].
std::string encode_png(ImageView image);

}  // namespace panum
