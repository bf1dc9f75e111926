#include "formats.hpp"

#include <cmath>
#include <cstring>
#include <limits>

#include "panum/core/error.hpp"
#include "panum/core/text.hpp"

namespace panum {

void check_image_size(std::uint64_t width, std::uint64_t height) {
  if (width == 0 || height == 0) {
    throw InputError(format_text("has no pixels: its size is {} x {}", width, height));
  }
  if (width > max_image_side || height > max_image_side || width * height > max_image_pixels) {
    throw InputError(format_text("is {} x {} pixels; the limits are {} a side and {} in all", width,
                                 height, max_image_side, max_image_pixels));
  }
}

void refuse_damaged(std::string_view reason) {
  throw InputError(format_text("is damaged: {}", reason));
}

void refuse_cut_short() { throw InputError("is cut short"); }

void refuse_colour() {
  throw InputError("is in colour, but a map needs one number per pixel, not a picture of them");
}

float float_from_bits(std::uint64_t bits, std::size_t size) {
  using Limits = std::numeric_limits<float>;
  if (size == 2) {
    const auto exponent = static_cast<int>(bits >> 10U & 31U);
    const auto fraction = static_cast<float>(bits & 1023U);
    const float sign = (bits >> 15U) != 0 ? -1.0F : 1.0F;
    if (exponent == 31) return fraction == 0 ? sign * Limits::infinity() : Limits::quiet_NaN();
    return sign *
           (exponent == 0 ? std::ldexp(fraction, -24) : std::ldexp(1024 + fraction, exponent - 25));
  }
  if (size == 4) {
    const auto narrow = static_cast<std::uint32_t>(bits);
    float value = 0;
    std::memcpy(&value, &narrow, sizeof value);
    return value;
  }
  double value = 0;
  std::memcpy(&value, &bits, sizeof value);
  return std::abs(value) > Limits::max() ? Limits::infinity() : static_cast<float>(value);
}

}  // namespace panum
