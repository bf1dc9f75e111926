// Grey images: luminance from 0 to 1, row by row from the top left, with pixel centres at whole
// coordinates.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace panum {

/// Pixels that someone else owns, such as a camera's buffer.
struct ImageView {
  const float* pixels = nullptr;
  int width = 0;
  int height = 0;
  std::ptrdiff_t stride = 0;  ///< floats from one row to the next

  [[nodiscard]] const float* row(int y) const { return pixels + y * stride; }
  [[nodiscard]] float operator()(int x, int y) const { return row(y)[x]; }
  /// The rectangle must lie inside the image.
  [[nodiscard]] ImageView crop(int left, int top, int crop_width, int crop_height) const {
    return {row(top) + left, crop_width, crop_height, stride};
  }
  /// Bilinear interpolation. Beyond the border, the nearest pixel is repeated.
  [[nodiscard]] float sample(double x, double y) const;
};

class Image {
 public:
  Image() = default;
  Image(int width, int height, float value = 0)
      : width_(width), height_(height), pixels_(static_cast<std::size_t>(width) * height, value) {}

  [[nodiscard]] int width() const { return width_; }
  [[nodiscard]] int height() const { return height_; }
  [[nodiscard]] std::span<float> pixels() { return pixels_; }
  [[nodiscard]] std::span<const float> pixels() const { return pixels_; }
  [[nodiscard]] float* row(int y) { return pixels_.data() + std::ptrdiff_t{y} * width_; }
  [[nodiscard]] float& operator()(int x, int y) { return row(y)[x]; }
  [[nodiscard]] float operator()(int x, int y) const { return view()(x, y); }
  [[nodiscard]] ImageView view() const { return {pixels_.data(), width_, height_, width_}; }

 private:
  int width_ = 0;
  int height_ = 0;
  std::vector<float> pixels_;
};

}  // namespace panum
