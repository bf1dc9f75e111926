// The wires in small round patches of V1, and the stripes that suit them.
#pragma once

#include "panum/natural/sampler.hpp"
#include "panum/natural/stripe_cost.hpp"
#include "panum/natural/wiring.hpp"

namespace panum::natural {

struct PatchOptions {
  WiringOptions wiring;
  double stretch = 2;
  double radius_mm = 2;
  double sector_deg = 30;

  void describe(Parameters& parameters);
};

/// The eyes on one fixation in one world.
struct Glance {
  const World& world;
  const Eyes& eyes;
  Eye cyclopean = cyclopean_eye(eyes);
};

class Patches {
 public:
  explicit Patches(const PatchOptions& options);

  [[nodiscard]] const V1Map& map() const { return wiring_.map(); }
  [[nodiscard]] const StripeCost& cost() const { return cost_; }

  /// Adds the wire of what is seen at one random place in the patch about `centre_mm`.
  void add_wire(const Glance& glance, Complex centre_mm, Side side, Random& random,
                std::span<double> sums) const;

 private:
  Wiring wiring_;
  StripeCost cost_;
  double radius_mm_;
};

/// Patches about the horizontal meridian, where horizontal stripes and circles about the fovea are
/// at right angles. At each eccentricity, the wires of a sector either side of it are pooled, from
/// the left and the right.
class Meridian {
 public:
  /// `patches` must outlive this.
  Meridian(const Patches& patches, double sector_deg);

  [[nodiscard]] std::size_t size() const { return eccentricities_deg_.size() * StripeCost::size; }
  [[nodiscard]] const std::vector<double>& eccentricities_deg() const {
    return eccentricities_deg_;
  }
  void add_wires(const Glance& glance, Random& random, std::span<double> sums) const;

  /// (H − C) / (H + C), for the costs of stripes along the meridian's image in V1 and across it.
  [[nodiscard]] double circle_preference(Sums sums, std::size_t patch) const;
  /// The least eccentricity at which the preference rises through zero; missing if it never does.
  [[nodiscard]] double switching_deg(Sums sums) const;
  /// "switches", or why it does not.
  [[nodiscard]] const char* status(Sums sums) const;

 private:
  const Patches& patches_;
  double sector_;
  std::vector<double> eccentricities_deg_{1, 2.5};
};

}  // namespace panum::natural
