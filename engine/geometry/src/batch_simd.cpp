// The scalar model goes through Helmholtz angles. Here half-angle identities and a quaternion give
// the same rotation from the fixation's coordinates, with one sine and cosine for both eyes.
#include <algorithm>
#include <array>
#include <stdexcept>

#include "panum/core/units.hpp"
#include "panum/geometry/batch.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "batch_simd.cpp"
#include <hwy/foreach_target.h>
// foreach_target.h must come first.
#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace panum::batch::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Doubles = hn::CappedTag<double, 4>;
using Real = hn::Vec<Doubles>;
constexpr std::size_t lanes = hn::MaxLanes(Doubles());

// Each stage runs over a block before the next begins. A stage is then short enough for the
// processor to overlap its turns, which hides the latency of roots, quotients and polynomials.
constexpr std::size_t block_size = 64;

struct Triple {
  Real x;
  Real y;
  Real z;
};

// One column of a block.
class Column {
 public:
  Column() = default;
  Column(const std::vector<double>& from, std::size_t first, std::size_t count) {
    std::fill(std::copy_n(&from[first], count, values_.begin()), values_.end(), 1.0);
  }
  HWY_INLINE Real operator[](std::size_t at) const { return hn::Load(Doubles(), &values_[at]); }
  HWY_INLINE void set(std::size_t at, Real value) { hn::Store(value, Doubles(), &values_[at]); }
  void copy_to(std::vector<double>& to, std::size_t first, std::size_t count) const {
    std::copy_n(values_.begin(), count, &to[first]);
  }

 private:
  alignas(32) std::array<double, block_size> values_;
};

struct Block {
  Column x;
  Column y;
  Column z;

  Block() = default;
  Block(const PointBatch& points, std::size_t first, std::size_t count)
      : x(points.x, first, count), y(points.y, first, count), z(points.z, first, count) {}
};

HWY_INLINE Real all(double value) { return hn::Set(Doubles(), value); }

HWY_INLINE Real dot(const Triple& a, const Triple& b) {
  return hn::MulAdd(a.x, b.x, hn::MulAdd(a.y, b.y, a.z * b.z));
}

// Turns each tangent into `scale` times its angle.
void arctangents(Column& values, double scale) {
  for (std::size_t at = 0; at < block_size; at += lanes) {
    values.set(at, all(scale) * hn::Atan(Doubles(), values[at]));
  }
}

// From points in an eye's own frame, at any scale, to retinal positions in x and y.
void project(Block& seen) {
  Column off_axis;
  Column from_equator;
  for (std::size_t at = 0; at < block_size; at += lanes) {
    // On the axis itself the polar angle is taken as zero.
    const Real x = seen.x[at] + all(1e-150);
    seen.x.set(at, x);
    off_axis.set(at, hn::Sqrt(hn::MulAdd(x, x, seen.y[at] * seen.y[at])));
    from_equator.set(at, seen.z[at] / off_axis[at]);
  }
  arctangents(from_equator, 1);
  for (std::size_t at = 0; at < block_size; at += lanes) {
    const Real scale = (all(pi / 2) - from_equator[at]) / off_axis[at];
    seen.x.set(at, seen.x[at] * scale);
    seen.y.set(at, hn::Neg(seen.y[at]) * scale);
  }
}

// One eye's share of a block of fixations.
struct EyeBlock {
  double place = 0;  // along x; Listing's plane swings towards the same side
  Column range;      // to the fixation
  Column azimuth;
  Column torsion;
  Block seen;
};

struct FixationBlock {
  Block target;
  Column depth;  // from the line through the eyes
  Column elevation;
  Column swing_sine;
  Column swing_cosine;

  [[nodiscard]] HWY_INLINE Real temporal_sine(const EyeBlock& eye, std::size_t at) const {
    return eye.place < 0 ? hn::Neg(swing_sine[at]) : swing_sine[at];
  }
};

// Leaves the tangent of half the elevation, which the torsions need.
void find_gaze(FixationBlock& block, std::array<EyeBlock, 2>& eyes) {
  const Block& target = block.target;
  for (std::size_t at = 0; at < block_size; at += lanes) {
    const Real depth_squared = hn::MulAdd(target.y[at], target.y[at], target.z[at] * target.z[at]);
    const Real depth = hn::Sqrt(depth_squared);
    block.depth.set(at, depth);
    block.elevation.set(at, hn::Neg(target.y[at]) / (depth + target.z[at]));
    for (EyeBlock& eye : eyes) {
      const Real across = target.x[at] - all(eye.place);
      eye.range.set(at, hn::Sqrt(hn::MulAdd(across, across, depth_squared)));
      eye.azimuth.set(at, across / (eye.range[at] + depth));
    }
  }
  for (EyeBlock& eye : eyes) arctangents(eye.azimuth, 2);
}

void find_torsion(const FixationBlock& block, EyeBlock& eye) {
  for (std::size_t at = 0; at < block_size; at += lanes) {
    // In proportion to the sine and the cosine of half the azimuth.
    const Real across = block.target.x[at] - all(eye.place);
    const Real ahead = eye.range[at] + block.depth[at];
    const Real sine = block.temporal_sine(eye, at);
    const Real cosine = block.swing_cosine[at];
    eye.torsion.set(at, block.elevation[at] * hn::MulAdd(across, cosine, ahead * sine) /
                            hn::MulAdd(ahead, cosine, across * sine));
  }
  arctangents(eye.torsion, -2);
}

// The rotations that take z to the gaze g are the blends of two quaternions, (|g| + gz; −gy, gx, 0)
// and (0; gx, gy, |g| + gz). One blend has its axis in Listing's plane. It need not be of unit
// length, since the scale of what is seen does not matter.
void see(const FixationBlock& block, const Block& points, EyeBlock& eye) {
  for (std::size_t at = 0; at < block_size; at += lanes) {
    const Triple g{block.target.x[at] - all(eye.place), block.target.y[at],
                   block.target.z[at] + eye.range[at]};
    const Real sine = block.temporal_sine(eye, at);
    const Real first = hn::MulAdd(g.x, sine, g.z * block.swing_cosine[at]);
    const Real second = g.y * sine;
    const Real w = first * g.z;
    const Triple v{hn::MulSub(second, g.x, first * g.y), hn::MulAdd(first, g.x, second * g.y),
                   second * g.z};
    const Triple p{points.x[at] - all(eye.place), points.y[at], points.z[at]};
    const Real keep = all(0.5) * hn::MulSub(w, w, dot(v, v));
    const Real along = dot(v, p);
    eye.seen.x.set(at, hn::MulAdd(keep, p.x, along * v.x) - w * hn::MulSub(v.y, p.z, v.z * p.y));
    eye.seen.y.set(at, hn::MulAdd(keep, p.y, along * v.y) - w * hn::MulSub(v.z, p.x, v.x * p.z));
    eye.seen.z.set(at, hn::MulAdd(keep, p.z, along * v.z) - w * hn::MulSub(v.x, p.y, v.y * p.x));
  }
  project(eye.seen);
}

void fixate_all(const PointBatch& fixations, const PointBatch* points, const EyeOptions& options,
                PostureBatch& postures, FieldBatch* disparities) {
  FixationBlock block;
  std::array<EyeBlock, 2> eyes;
  EyeBlock& left = eyes[0];
  EyeBlock& right = eyes[1];
  left.place = eye_position(Side::left, options.interocular_m).x();
  right.place = eye_position(Side::right, options.interocular_m).x();
  for (std::size_t first = 0; first < fixations.size(); first += block_size) {
    const std::size_t count = std::min(block_size, fixations.size() - first);
    block.target = Block(fixations, first, count);
    find_gaze(block, eyes);
    for (std::size_t at = 0; at < block_size; at += lanes) {
      const Real swing = hn::MulAdd(all(options.mu), left.azimuth[at] - right.azimuth[at],
                                    all(radians(options.beta_deg)));
      block.swing_sine.set(at, hn::Sin(Doubles(), swing));
      block.swing_cosine.set(at, hn::Cos(Doubles(), swing));
    }
    for (EyeBlock& eye : eyes) find_torsion(block, eye);
    arctangents(block.elevation, 2);
    block.elevation.copy_to(postures.elevation, first, count);
    left.azimuth.copy_to(postures.left_azimuth, first, count);
    right.azimuth.copy_to(postures.right_azimuth, first, count);
    left.torsion.copy_to(postures.left_torsion, first, count);
    right.torsion.copy_to(postures.right_torsion, first, count);
    if (points == nullptr) continue;

    const Block others(*points, first, count);
    for (EyeBlock& eye : eyes) see(block, others, eye);
    for (std::size_t at = 0; at < block_size; at += lanes) {
      right.seen.x.set(at, right.seen.x[at] - left.seen.x[at]);
      right.seen.y.set(at, right.seen.y[at] - left.seen.y[at]);
    }
    right.seen.x.copy_to(disparities->x, first, count);
    right.seen.y.copy_to(disparities->y, first, count);
  }
}

void project_all(const Eye& eye, const PointBatch& points, FieldBatch& positions) {
  const auto spread = [](const Eigen::Vector3d& v) HWY_ATTR {
    return Triple{all(v.x()), all(v.y()), all(v.z())};
  };
  const Triple origin = spread(eye.position());
  const std::array<Triple, 3> axes{spread(eye.head_from_eye().col(0)),
                                   spread(eye.head_from_eye().col(1)), spread(eye.gaze())};
  for (std::size_t first = 0; first < points.size(); first += block_size) {
    const std::size_t count = std::min(block_size, points.size() - first);
    Block seen(points, first, count);
    for (std::size_t at = 0; at < block_size; at += lanes) {
      const Triple p{seen.x[at] - origin.x, seen.y[at] - origin.y, seen.z[at] - origin.z};
      seen.x.set(at, dot(axes[0], p));
      seen.y.set(at, dot(axes[1], p));
      seen.z.set(at, dot(axes[2], p));
    }
    project(seen);
    seen.x.copy_to(positions.x, first, count);
    seen.y.copy_to(positions.y, first, count);
  }
}

}  // namespace panum::batch::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace panum::batch {

HWY_EXPORT(fixate_all);
HWY_EXPORT(project_all);

void resize(FieldBatch& field, std::size_t size) {
  field.x.resize(size);
  field.y.resize(size);
}

void fixate(const PointBatch& fixations, const PointBatch* points, const EyeOptions& options,
            PostureBatch& postures, FieldBatch* disparities) {
  for (auto* column : {&postures.elevation, &postures.left_azimuth, &postures.right_azimuth,
                       &postures.left_torsion, &postures.right_torsion}) {
    column->resize(fixations.size());
  }
  HWY_DYNAMIC_DISPATCH(fixate_all)(fixations, points, options, postures, disparities);
}

void project(const Eye& eye, const PointBatch& points, FieldBatch& positions) {
  HWY_DYNAMIC_DISPATCH(project_all)(eye, points, positions);
}

}  // namespace panum::batch

namespace panum {

void fixate(const PointBatch& fixations, const EyeOptions& options, PostureBatch& postures) {
  batch::fixate(fixations, nullptr, options, postures, nullptr);
}

void fixate(const PointBatch& fixations, const PointBatch& points, const EyeOptions& options,
            PostureBatch& postures, FieldBatch& disparities) {
  if (points.size() != fixations.size()) throw std::invalid_argument("one point per fixation");
  batch::resize(disparities, points.size());
  batch::fixate(fixations, &points, options, postures, &disparities);
}

void retinal_positions(const Eye& eye, const PointBatch& points, FieldBatch& positions) {
  batch::resize(positions, points.size());
  batch::project(eye, points, positions);
}

}  // namespace panum
#endif
