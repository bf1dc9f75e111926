#include "panum/recordings/depth_scene.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <span>
#include <utility>

#include "depth_map.hpp"
#include "panum/core/units.hpp"

namespace panum::recordings {
namespace {

std::uint8_t eye_bit(Side side) { return side == Side::left ? 1 : 2; }

}  // namespace

DepthScene::DepthScene(const DepthOptions& options, double interocular_m)
    : normal_radius_px_(options.normal_radius_px) {
  DepthMap map = read_depth_map(options);
  depth_m_ = std::move(map.depth_m);
  summary_ = std::move(map.summary);
  focal_px_ = {options.focal_px.front(), options.focal_px.back()};
  principal_px_ = options.principal_px.empty()
                      ? Eigen::Vector2d((width() - 1) / 2.0, (height() - 1) / 2.0)
                      : Eigen::Vector2d(options.principal_px[0], options.principal_px[1]);
  hidden_.resize(depth_m_.pixels().size());
  mark_hidden(Side::left, interocular_m);
  mark_hidden(Side::right, interocular_m);
}

// An eye is displaced along the rows, so it sees each row shifted by an amount that falls with
// depth. A pixel is hidden if one that is shifted by over a pixel more lands on it.
void DepthScene::mark_hidden(Side side, double interocular_m) {
  const double reach = focal_px_.x() * interocular_m / 2;
  std::vector<double> largest_shift(3 * static_cast<std::size_t>(width()) + 2);
  for (int y = 0; y < height(); ++y) {
    const auto for_each_landing = [&](auto visit) {
      for (int x = 0; x < width(); ++x) {
        if (!known({x, y})) continue;
        const double shift = reach / depth_m_(x, y);
        if (shift <= width()) visit(x, shift, width() + x + (side == Side::left ? shift : -shift));
      }
    };
    std::fill(largest_shift.begin(), largest_shift.end(), 0);
    for_each_landing([&](int, double shift, double place) {
      // Both neighbours, so that a surface that the eye sees stretched has no gaps.
      for (const double cell : {std::floor(place), std::ceil(place)}) {
        double& largest = largest_shift[static_cast<std::size_t>(cell)];
        largest = std::max(largest, shift);
      }
    });
    for_each_landing([&](int x, double shift, double place) {
      if (largest_shift[std::lround(place)] > shift + 1) hidden_[y * width() + x] |= eye_bit(side);
    });
  }
}

bool DepthScene::known(Pixel pixel) const {
  return pixel.x >= 0 && pixel.x < width() && pixel.y >= 0 && pixel.y < height() &&
         depth_m_(pixel.x, pixel.y) > 0;
}

Pixel DepthScene::nearest_known(double x, double y) const {
  Pixel nearest{0, 0};
  double least = std::numeric_limits<double>::infinity();
  for (int row = 0; row < height(); ++row) {
    for (int column = 0; column < width(); ++column) {
      const double distance = square(column - x) + square(row - y);
      if (distance >= least || !known({column, row})) continue;
      least = distance;
      nearest = {column, row};
    }
  }
  return nearest;
}

std::optional<Pixel> DepthScene::pixel_towards(const Eigen::Vector3d& direction) const {
  if (direction.z() <= 0) return std::nullopt;
  const Eigen::Array2d place =
      (principal_px_.array() + focal_px_.array() * direction.head<2>().array() / direction.z())
          .round();
  if (!(place >= 0 && place < Eigen::Array2d(width(), height())).all()) return std::nullopt;
  const Pixel pixel{static_cast<int>(place.x()), static_cast<int>(place.y())};
  return known(pixel) ? std::optional(pixel) : std::nullopt;
}

Eigen::Vector3d DepthScene::ray(Pixel pixel) const {
  return {(pixel.x - principal_px_.x()) / focal_px_.x(),
          (pixel.y - principal_px_.y()) / focal_px_.y(), 1};
}

Eigen::Vector3d DepthScene::point(Pixel pixel) const {
  return ray(pixel) * depth_m_(pixel.x, pixel.y);
}

bool DepthScene::seen_by(Side side, Pixel pixel) const {
  return (hidden_[pixel.y * width() + pixel.x] & eye_bit(side)) == 0;
}

double DepthScene::solid_angle(Pixel pixel) const {
  const double length = ray(pixel).norm();
  return 1 / (focal_px_.prod() * length * length * length);
}

// On a plane, inverse depth is exactly linear in the pixel's place, so it is fitted by least
// squares. The window is sampled on a symmetric grid, which makes the three terms independent.
std::optional<Eigen::Vector3d> DepthScene::normal(Pixel pixel) const {
  const int radius = normal_radius_px_;
  if (!known({pixel.x - radius, pixel.y - radius}) ||
      !known({pixel.x + radius, pixel.y + radius})) {
    return std::nullopt;
  }
  constexpr int most_steps = 4;
  const int steps = std::min(radius, most_steps);
  const double own_depth = depth_m_(pixel.x, pixel.y);
  double sum = 0;
  double squares = 0;
  double spread = 0;
  Eigen::Vector2d moment = Eigen::Vector2d::Zero();
  std::array<int, 2 * most_steps + 1> offsets{};
  for (int i = -steps; i <= steps; ++i) offsets[i + steps] = i * radius / steps;
  const std::span window(offsets.data(), 2 * steps + 1);
  for (const int down : window) {
    const float* row = depth_m_.view().row(pixel.y + down) + pixel.x;
    for (const int across : window) {
      if (row[across] == 0) return std::nullopt;
      const double nearness = own_depth / row[across] - 1;
      sum += nearness;
      squares += nearness * nearness;
      spread += across * across;
      moment += nearness * Eigen::Vector2d(across, down);
    }
  }
  const double count = square(2 * steps + 1);
  const Eigen::Vector2d slope = moment / spread;
  const Eigen::Vector2d gradient = slope.cwiseProduct(focal_px_);
  const Eigen::Vector3d away(gradient.x(), gradient.y(),
                             1 + sum / count - gradient.dot(ray(pixel).head<2>()));
  // The points' distance from the plane, against the window's own size at that depth.
  const double unexplained = std::max(0.0, squares - sum * sum / count - slope.dot(moment));
  const double roughness_px = std::sqrt(unexplained / count) / away.norm() * focal_px_.mean();
  if (roughness_px > radius / 4.0) return std::nullopt;
  return -away.normalized();
}

bool DepthScene::on_edge(Pixel pixel) const {
  // Steeper than a surface slanted by 87 degrees. Measured maps leave edges unknown, hence the gap.
  constexpr double steepest = 20;
  constexpr int widest_gap = 3;
  for (const Pixel step : {Pixel{1, 0}, Pixel{-1, 0}, Pixel{0, 1}, Pixel{0, -1}}) {
    for (int reach = 1; reach <= widest_gap + 1; ++reach) {
      const Pixel other{pixel.x + reach * step.x, pixel.y + reach * step.y};
      if (!known(other)) continue;
      const double recession = depth_m_(other.x, other.y) / depth_m_(pixel.x, pixel.y) - 1;
      if (recession * focal_px_.mean() > steepest * reach) return true;
      break;
    }
  }
  return false;
}

}  // namespace panum::recordings
