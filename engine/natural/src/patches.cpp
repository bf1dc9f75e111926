#include "panum/natural/patches.hpp"

namespace panum::natural {

void PatchOptions::describe(Parameters& parameters) {
  wiring.describe(parameters);
  parameters.add("stretch", stretch,
                 {.help = "Factor by which stripes lengthen a wire that runs across them",
                  .min = 1.01,
                  .max = 5,
                  .source = "Marzen et al., eq. 5"});
  parameters.add("patch-radius", radius_mm,
                 {.help = "Radius of a patch of V1", .unit = "mm", .min = 0, .max = 20});
  parameters.add("sector", sector_deg,
                 {.help = "How far either side of the horizontal meridian the switch is measured",
                  .unit = "deg",
                  .min = 0,
                  .max = 45});
}

Patches::Patches(const PatchOptions& options)
    : wiring_(options.wiring),
      cost_(options.stretch, options.wiring.squared_length),
      radius_mm_(options.radius_mm) {}

void Patches::add_wire(const Glance& glance, Complex centre_mm, Side side, Random& random,
                       std::span<double> sums) const {
  Complex offset;
  do {
    offset.real(random.uniform(-1, 1));
    offset.imag(random.uniform(-1, 1));
  } while (std::norm(offset) > 1);
  const Complex field = map().to_field(centre_mm + radius_mm_ * offset, side);
  const double outward = side == Side::left ? -field.real() : field.real();
  constexpr double rounding = 1e-12;
  if (!(outward > -rounding && std::norm(field) < pi * pi)) return;
  const Sight sight =
      glance.world.look(glance.cyclopean.direction({field.real(), field.imag()}), random);
  if (!sight.counts()) return;
  const auto wire = wiring_.wire(as_complex(glance.eyes.left.retinal_position(sight.point)),
                                 as_complex(glance.eyes.right.retinal_position(sight.point)));
  if (wire) cost_.add(wire->in(side), sight.weight, sums);
}

Meridian::Meridian(const Patches& patches, double sector_deg)
    : patches_(patches), sector_(radians(sector_deg)) {
  constexpr int edge_of_vision_deg = 110;
  for (int angle = 5; angle <= edge_of_vision_deg; angle += 5) eccentricities_deg_.push_back(angle);
}

void Meridian::add_wires(const Glance& glance, Random& random, std::span<double> sums) const {
  for (std::size_t patch = 0; patch < eccentricities_deg_.size(); ++patch) {
    const Side side = random.below(2) == 0 ? Side::left : Side::right;
    const double polar_angle = (side == Side::left ? pi : 0) + random.uniform(-sector_, sector_);
    const Complex place = std::polar(radians(eccentricities_deg_[patch]), polar_angle);
    patches_.add_wire(glance, patches_.map().to_cortex(place), side, random,
                      sums.subspan(patch * StripeCost::size));
  }
}

double Meridian::circle_preference(Sums sums, std::size_t patch) const {
  const Sums own = sums.subspan(patch * StripeCost::size);
  const double horizontal = patches_.cost().total(own, 0);
  const double circular = patches_.cost().total(own, pi / 2);
  return ratio(horizontal - circular, horizontal + circular);
}

double Meridian::switching_deg(Sums sums) const {
  double inner = missing;
  double inner_deg = 0;
  for (std::size_t patch = 0; patch < eccentricities_deg_.size(); ++patch) {
    const double outer = circle_preference(sums, patch);
    const double outer_deg = eccentricities_deg_[patch];
    if (std::isnan(outer)) continue;
    if (inner < 0 && outer >= 0)
      return inner_deg + (outer_deg - inner_deg) * inner / (inner - outer);
    inner = outer;
    inner_deg = outer_deg;
  }
  return missing;
}

const char* Meridian::status(Sums sums) const {
  if (!std::isnan(switching_deg(sums))) return "switches";
  for (std::size_t patch = 0; patch < eccentricities_deg_.size(); ++patch) {
    const double preference = circle_preference(sums, patch);
    if (preference < 0) return "horizontal throughout";
    if (preference >= 0) return "circular from the fovea";
  }
  return "no wires";
}

}  // namespace panum::natural
