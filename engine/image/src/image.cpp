#include "panum/image/image.hpp"

#include <algorithm>

namespace panum {

float ImageView::sample(double x, double y) const {
  x = std::clamp(x, 0.0, width - 1.0);
  y = std::clamp(y, 0.0, height - 1.0);
  const int left = static_cast<int>(x);
  const int top = static_cast<int>(y);
  const int right = std::min(left + 1, width - 1);
  const auto across = static_cast<float>(x - left);
  const auto along_row = [&](const float* values) {
    return values[left] + across * (values[right] - values[left]);
  };
  const float upper = along_row(row(top));
  const float lower = along_row(row(std::min(top + 1, height - 1)));
  return upper + static_cast<float>(y - top) * (lower - upper);
}

}  // namespace panum
