// A slanted plane at the fixation point, and how a line on it looks to each eye.
#pragma once

#include <Eigen/Core>

#include "panum/core/parameters.hpp"
#include "panum/geometry/camera.hpp"
#include "panum/scene/plane.hpp"

namespace panum::slant {

/// The pixel pitch of the paper's display, which stands at the fixation point.
inline constexpr double pixels_per_metre = 3779.5;

struct Viewing {
  double distance_m = 0.5;
  double interocular_m = 0.065;

  void describe(Parameters& parameters);
  /// An eye that fixates straight ahead, without torsion.
  [[nodiscard]] Camera camera(Side side, int width, int height) const;
};

/// Tilt and spin run counter-clockwise from rightward. A positive slant puts the side that the
/// tilt points to farther away. The spin is the orientation of the lines before slanting.
struct Pose {
  double slant_deg = 0;
  double tilt_deg = 90;
  double spin_deg = 90;

  void describe(Parameters& parameters, bool required = false);
  /// The lines run along its v axis.
  [[nodiscard]] Plane plane(const Viewing& viewing) const;
};

inline constexpr About about_slant{.help = "Angle between the surface's normal and straight ahead",
                                   .unit = "deg",
                                   .min = -89.99,
                                   .max = 89.99};

/// Counter-clockwise from horizontal, in [0°, 180°).
struct LineOrientations {
  double left_deg;
  double right_deg;

  /// Left minus right, in [−90°, 90°).
  [[nodiscard]] double disparity_deg() const;
};

/// Both eyes, looking at lines through the fixation point. Such a line has the same orientation
/// under perspective and parallel projection.
class LineViewer {
 public:
  explicit LineViewer(const Viewing& viewing);

  [[nodiscard]] LineOrientations orientations(const Pose& pose) const;
  /// Disparity over cyclopean separation, at the fixation point and along the steepest line.
  [[nodiscard]] double disparity_gradient(double slant_deg, double tilt_deg) const;
  /// The slant at which that gradient reaches 1, where fusion fails.
  [[nodiscard]] double gradient_limit_deg(double tilt_deg) const;

 private:
  Viewing viewing_;
  Eye left_;
  Eye right_;
};

}  // namespace panum::slant
