#include "ray_packet.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "ray_packet_simd.cpp"
#include <hwy/foreach_target.h>
// foreach_target.h must come first.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace panum::packet::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Doubles = hn::CappedTag<double, 8>;
using Real = hn::Vec<Doubles>;
constexpr std::size_t lanes = hn::MaxLanes(Doubles());

constexpr int shell_bits = 8;  // a tag is a sphere's place in its shell, followed by its shell
constexpr double no_tag = -1;

struct Rays {
  std::array<std::array<double, size>, 3> directions;
  std::array<double, size> lengths;
  std::array<double, size> tags;
  double longest = endless;
};

HWY_INLINE Real load(const std::array<double, size>& values, std::size_t at) {
  return hn::LoadU(Doubles(), &values[at]);
}

// The least and the greatest place of the rays across a face.
HWY_INLINE std::array<double, 2> extent(const Rays& rays, int axis, int across) {
  const Doubles d;
  Real least = hn::Set(d, endless);
  Real greatest = hn::Set(d, -endless);
  for (std::size_t at = 0; at < size; at += lanes) {
    const Real slope = load(rays.directions[across], at) / hn::Abs(load(rays.directions[axis], at));
    least = hn::Min(least, slope);
    greatest = hn::Max(greatest, slope);
  }
  return {0.5 + 0.5 * hn::ReduceMin(d, least), 0.5 + 0.5 * hn::ReduceMax(d, greatest)};
}

// Sphere::entry, operation for operation.
HWY_INLINE void meet(const Sphere& sphere, const Eigen::Vector3d& origin, double tag, Rays& rays) {
  const Doubles d;
  const Real x = hn::Set(d, sphere.centre.x() - origin.x());
  const Real y = hn::Set(d, sphere.centre.y() - origin.y());
  const Real z = hn::Set(d, sphere.centre.z() - origin.z());
  Real longest = hn::Zero(d);
  for (std::size_t at = 0; at < size; at += lanes) {
    const Real dx = load(rays.directions[0], at);
    const Real dy = load(rays.directions[1], at);
    const Real dz = load(rays.directions[2], at);
    const Real along = x * dx + y * dy + z * dz;
    const Real off_x = x - along * dx;
    const Real off_y = y - along * dy;
    const Real off_z = z - along * dz;
    const Real half_chord_squared =
        hn::Set(d, square(sphere.radius)) - (off_x * off_x + off_y * off_y + off_z * off_z);
    const auto crosses = half_chord_squared >= hn::Zero(d);
    Real length = load(rays.lengths, at);
    if (!hn::AllFalse(d, crosses)) {
      const Real distance = along - hn::Sqrt(hn::Abs(half_chord_squared));
      const auto nearer = hn::And(crosses, hn::And(distance > hn::Zero(d), distance < length));
      length = hn::IfThenElse(nearer, distance, length);
      hn::StoreU(length, d, &rays.lengths[at]);
      hn::StoreU(hn::IfThenElse(nearer, hn::Set(d, tag), load(rays.tags, at)), d, &rays.tags[at]);
    }
    longest = hn::Max(longest, length);
  }
  rays.longest = hn::ReduceMax(d, longest);
}

bool cast_together(const SphereShells& shells, const Eigen::Vector3d& origin,
                   const Eigen::Vector3d* directions, Ends& ends) {
  const int face = CubePoint(directions[0]).face;
  const int axis = face / 2;
  Rays rays;
  for (std::size_t ray = 0; ray < size; ++ray) {
    if (directions[ray][axis] * directions[0][axis] <= 0) return false;
    for (int i = 0; i < 3; ++i) rays.directions[i][ray] = directions[ray][i];
  }
  const auto us = extent(rays, axis, CubePoint::axis_after[axis]);
  const auto vs = extent(rays, axis, CubePoint::axis_after[axis + 1]);
  constexpr double widest = 0.2;  // of a face
  if (std::min(us[0], vs[0]) < 0 || std::max(us[1], vs[1]) > 1 ||
      us[1] - us[0] + vs[1] - vs[0] > widest) {
    return false;
  }

  rays.lengths = ends.lengths;
  rays.tags.fill(no_tag);
  const double reach = shells.reach();
  for (int shell = 0; shell < shells.count() && shells.least_gap(shell) < rays.longest + reach;
       ++shell) {
    const DirectionIndex& index = shells.index(shell);
    const std::span<const Sphere> spheres = shells.spheres(shell);
    for (int row = index.step(vs[0]); row <= index.step(vs[1]); ++row) {
      for (int column = index.step(us[0]); column <= index.step(us[1]); ++column) {
        for (const std::uint32_t member : index.candidates(face, row, column)) {
          if (spheres[member].gap >= rays.longest + reach) break;
          meet(spheres[member], origin, static_cast<double>(member) * (1 << shell_bits) + shell,
               rays);
        }
      }
    }
  }
  ends.lengths = rays.lengths;
  for (std::size_t ray = 0; ray < size; ++ray) {
    const auto tag = static_cast<std::int64_t>(rays.tags[ray]);
    const auto shell = static_cast<int>(tag & ((1 << shell_bits) - 1));
    ends.spheres[ray] = tag < 0 ? nullptr : &shells.spheres(shell)[tag >> shell_bits];
  }
  return true;
}

}  // namespace panum::packet::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace panum::packet {

HWY_EXPORT(cast_together);

bool cast(const SphereShells& shells, const Eigen::Vector3d& origin,
          std::span<const Eigen::Vector3d, size> directions, Ends& ends) {
  return HWY_DYNAMIC_DISPATCH(cast_together)(shells, origin, directions.data(), ends);
}

}  // namespace panum::packet
#endif
