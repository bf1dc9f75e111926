// Two eyes in a textured SphereWorld. A saccade turns both eyes together. Their vergence then
// changes only as the cortical controller says, and it sees nothing but the two rendered images.
#pragma once

#include <Eigen/Core>
#include <optional>
#include <string_view>

#include "panum/geometry/eyes.hpp"
#include "panum/scene/sphere_world.hpp"
#include "panum/vergence/controller.hpp"

namespace panum::active {

struct ObserverOptions {
  double image_deg = 20;
  int image_px = 97;
  double max_vergence_deg = 30;

  void describe(Parameters& parameters);
  [[nodiscard]] double focal_px() const;
};

class Observer {
 public:
  /// Starts on the point straight ahead at the world's Dmax. Without `weights` the controller is
  /// perfect: its first step reaches the demand.
  Observer(const ObserverOptions& options, const EyeOptions& eyes, const SphereWorld& world,
           const vergence::Weights* weights);

  /// Gives the eyes the elevation and the mean azimuth of a point with z > 0. Vergence stays.
  void saccade(const Eigen::Vector3d& target);
  /// Renders both eyes, and changes their vergence as the controller says.
  void step();

  [[nodiscard]] const Eyes& eyes() const { return eyes_; }
  /// The vergence that the target needs.
  [[nodiscard]] double demand() const { return on_target_.vergence; }
  /// Positive when the eyes converge in front of the target.
  [[nodiscard]] double error() const { return eyes_.vergence - demand(); }
  /// "saccade" before a fixation's first step; then "perfect", or the controller's mode.
  [[nodiscard]] std::string_view mode() const { return mode_; }
  /// The correlation of the eyes' responses in the last step; NaN if there was none.
  [[nodiscard]] double match() const { return match_; }

 private:
  void set_vergence(double vergence);

  ObserverOptions options_;
  EyeOptions eye_options_;
  SphereWorld world_;
  std::optional<vergence::Controller> controller_;
  Eyes on_target_;
  Eyes eyes_;
  std::string_view mode_;
  double match_ = 0;
  bool at_rest_ = false;
};

/// The image that the controller gets from one eye.
Image see(const ObserverOptions& options, const SphereWorld& world, const Eye& eye);

}  // namespace panum::active
