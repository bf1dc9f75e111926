// What two eyes see of a SphereWorld, as pictures.
#pragma once

#include "panum/geometry/camera.hpp"
#include "panum/geometry/eyes.hpp"
#include "panum/image/image.hpp"
#include "panum/scene/sphere_world.hpp"

namespace panum {

/// Drawn a band of rows at a time; threads may draw different rows.
class StereoView {
 public:
  /// `field` is the angle from the pictures' left edge to their right, below π.
  StereoView(SphereWorld world, const Eyes& eyes, int width, int height, double field);

  /// Draws rows [first_row, end_row) of all four pictures.
  void draw_rows(int first_row, int end_row, int samples_per_side = 1);

  [[nodiscard]] const Camera& camera(Side side) const {
    return side == Side::left ? left_ : right_;
  }
  [[nodiscard]] const Image& image(Side side) const {
    return side == Side::left ? left_image_ : right_image_;
  }
  /// Retinal disparities at the left image's pixels; NaN where not both eyes see a surface.
  [[nodiscard]] const Image& horizontal_deg() const { return horizontal_deg_; }
  [[nodiscard]] const Image& vertical_deg() const { return vertical_deg_; }

 private:
  SphereWorld world_;
  Camera left_;
  Camera right_;
  Image left_image_;
  Image right_image_;
  Image horizontal_deg_;
  Image vertical_deg_;
};

}  // namespace panum
