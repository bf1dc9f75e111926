// What holds on average in SphereWorld (Marzen, Zylberberg and DeWeese, eqs. 3 and 4): opaque
// spheres, which may intersect, with centres spread evenly and independently through a cube.
#pragma once

#include <optional>

namespace panum {

class Parameters;

enum class Radii {
  power_law,   ///< density ∝ s^−alpha from s0 to the cap
  uniform,     ///< alpha = 0
  point_like,  ///< alpha → ∞: every radius is s0
};

struct SphereWorldOptions {
  Radii radii = Radii::power_law;
  double s0_m = 0.15;
  double alpha = 3.2;
  std::optional<double> radius_cap_m{};  ///< half the world's size, or 4 s0 for uniform radii
  double dmax_m = 1.3;
  double lmin_m = 0.3;
  double world_size_m = 60;
  std::optional<double> ground_m{};  ///< how far below the eyes a level ground lies

  void describe(Parameters& parameters);
};

/// The most spheres that may be expected within sight.
inline constexpr double max_spheres_in_sight = 4e6;

/// The laws of distance are exact for one eye, Lmin = 0, no ground and an endless world.
class SphereLaws {
 public:
  /// Throws InputError if an option is out of range, or too many spheres would be in sight.
  explicit SphereLaws(const SphereWorldOptions& options);

  [[nodiscard]] const SphereWorldOptions& options() const { return options_; }
  [[nodiscard]] double mean_radius() const { return mean_radius_; }
  [[nodiscard]] double mean_square_radius() const { return mean_square_radius_; }
  /// λ = 2 / Dmax: the chance per metre that a ray ends. Ray lengths have density λ e^(−λr).
  [[nodiscard]] double rate() const { return 2 / options_.dmax_m; }
  /// ρ = λ / (π ⟨s²⟩), in centres per m³.
  [[nodiscard]] double density() const;
  /// λ³ r² e^(−λr) / 2: the density of the distances of points spread evenly over visible surface.
  [[nodiscard]] double surface_distance_density(double distance) const;

  /// The inverse distribution function of radii, each weighted by s^`power`.
  [[nodiscard]] double radius_quantile(double share, int power = 0) const;
  /// How many spheres of an endless world come within `distance` of a point that none holds.
  [[nodiscard]] double expected_within(double distance) const;
  /// No sphere's nearest point is farther than this.
  [[nodiscard]] double corner_distance() const;

 private:
  SphereWorldOptions options_;
  double exponent_;
  double largest_radius_;
  double log_span_;  // log(largest / smallest radius)
  double mean_radius_;
  double mean_square_radius_;
};

}  // namespace panum
