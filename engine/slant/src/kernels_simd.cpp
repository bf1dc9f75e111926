// One matrix product serves every use. It copies a strip of b, two vectors wide, into the
// first-level cache, and sweeps a past it six rows at a time: twelve sums that stay in registers.
#include <hwy/aligned_allocator.h>

#include <algorithm>
#include <new>

#include "panum/core/units.hpp"
#include "panum/slant/kernels.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels_simd.cpp"
#include <hwy/foreach_target.h>
// foreach_target.h must come first.
#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace panum::slant::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;
using Eigen::Index;

template <typename Number>
using Tag = hn::CappedTag<Number, widest_vector>;
template <typename Number>
using Input = const Eigen::Ref<const Rows<Number>>&;
template <typename Number>
using Output = Eigen::Ref<Rows<Number>>&;

constexpr Index tile_rows = 6;

template <typename Number, typename Vector>
HWY_INLINE void add_scaled(Number factor, Vector b0, Vector b1, Vector& sum0, Vector& sum1) {
  const Vector broadcast = hn::Set(Tag<Number>(), factor);
  sum0 = hn::MulAdd(broadcast, b0, sum0);
  sum1 = hn::MulAdd(broadcast, b1, sum1);
}

template <typename Number, typename Vector>
HWY_INLINE void store_row(Vector sum0, Vector sum1, Number* row, std::size_t width) {
  const Tag<Number> d;
  const std::size_t lanes = hn::Lanes(d);
  if (HWY_LIKELY(width == 2 * lanes)) {
    hn::StoreU(sum0, d, row);
    hn::StoreU(sum1, d, row + lanes);
    return;
  }
  hn::StoreN(sum0, d, row, width);
  if (width > lanes) hn::StoreN(sum1, d, row + lanes, width - lanes);
}

// A tile that overhangs the last row computes that row again.
template <typename Number>
void multiply_tile(Input<Number> a, Index top, Index depth, const Number* strip,
                   Output<Number> product, Index left, Index width) {
  const Tag<Number> d;
  const Number* in[tile_rows];
  Number* out[tile_rows];
  for (Index offset = 0; offset < tile_rows; ++offset) {
    const Index row = std::min(top + offset, a.rows() - 1);
    in[offset] = a.data() + row * a.outerStride();
    out[offset] = product.data() + row * product.outerStride() + left;
  }
  auto s00 = hn::Zero(d), s01 = s00, s10 = s00, s11 = s00, s20 = s00, s21 = s00;
  auto s30 = s00, s31 = s00, s40 = s00, s41 = s00, s50 = s00, s51 = s00;
  for (Index k = 0; k < depth; ++k, strip += 2 * hn::Lanes(d)) {
    const auto b0 = hn::Load(d, strip);
    const auto b1 = hn::Load(d, strip + hn::Lanes(d));
    add_scaled(in[0][k], b0, b1, s00, s01);
    add_scaled(in[1][k], b0, b1, s10, s11);
    add_scaled(in[2][k], b0, b1, s20, s21);
    add_scaled(in[3][k], b0, b1, s30, s31);
    add_scaled(in[4][k], b0, b1, s40, s41);
    add_scaled(in[5][k], b0, b1, s50, s51);
  }
  store_row(s00, s01, out[0], width);
  store_row(s10, s11, out[1], width);
  store_row(s20, s21, out[2], width);
  store_row(s30, s31, out[3], width);
  store_row(s40, s41, out[4], width);
  store_row(s50, s51, out[5], width);
}

template <typename Number>
hwy::AlignedFreeUniquePtr<Number[]> zeroed_strip(Index size) {
  auto strip = hwy::AllocateAligned<Number>(std::max<Index>(size, 1));
  if (!strip) throw std::bad_alloc();
  std::fill_n(strip.get(), size, Number{0});
  return strip;
}

void multiply_floats(Input<float> a, Input<float> b, Output<float> product, bool lower) {
  const Tag<float> d;
  const auto lanes = static_cast<Index>(hn::Lanes(d));
  const auto strip = zeroed_strip<float>(b.rows() * 2 * lanes);
  for (Index left = 0; left < b.cols(); left += 2 * lanes) {
    const Index width = std::min(2 * lanes, b.cols() - left);
    for (Index k = 0; k < b.rows(); ++k) {
      const float* from = b.data() + k * b.outerStride() + left;
      float* to = strip.get() + k * 2 * lanes;
      if (width == 2 * lanes) {
        store_row(hn::LoadU(d, from), hn::LoadU(d, from + lanes), to, width);
      } else {
        std::copy_n(from, width, to);
      }
    }
    for (Index top = 0; top < a.rows(); top += tile_rows) {
      const Index depth = lower ? std::min(top + tile_rows, a.cols()) : a.cols();
      multiply_tile<float>(a, top, depth, strip.get(), product, left, width);
    }
  }
}

template <typename Number>
void gram_of(Input<Number> a, Output<Number> product) {
  const auto full_width = static_cast<Index>(2 * hn::Lanes(Tag<Number>()));
  const Index depth = a.cols();
  const Index stride = a.outerStride();
  const auto strip = zeroed_strip<Number>(depth * full_width);
  for (Index left = 0; left < a.rows(); left += full_width) {
    const Index width = std::min(full_width, a.rows() - left);
    for (Index column = 0; column < width; ++column) {
      const Number* from = a.data() + (left + column) * stride;
      Number* to = strip.get() + column;
      HWY_UNROLL(8)
      for (Index k = 0; k < depth; ++k) to[k * full_width] = from[k];
    }
    for (Index top = left; top < a.rows(); top += tile_rows) {
      multiply_tile<Number>(a, top, depth, strip.get(), product, left, width);
    }
  }
}

void gram_of_floats(Input<float> a, Output<float> product) { gram_of<float>(a, product); }
void gram_of_doubles(Input<double> a, Output<double> product) { gram_of<double>(a, product); }

void add_widened(const float* part, double* total, std::size_t count) {
  const Tag<double> d;
  std::size_t at = 0;
  for (; at + hn::Lanes(d) <= count; at += hn::Lanes(d)) {
    const auto wide = hn::PromoteTo(d, hn::LoadU(hn::Rebind<float, Tag<double>>(), part + at));
    hn::StoreU(hn::Add(hn::LoadU(d, total + at), wide), d, total + at);
  }
  for (; at < count; ++at) total[at] += part[at];
}

void energy_row(Quadrature left, Quadrature right, const float* scale, std::span<float> energy) {
  const Tag<float> d;
  for (std::size_t at = 0; at < energy.size(); at += hn::Lanes(d)) {
    const auto even = hn::Add(hn::LoadU(d, left.even + at), hn::LoadU(d, right.even + at));
    const auto odd = hn::Add(hn::LoadU(d, left.odd + at), hn::LoadU(d, right.odd + at));
    const auto sum = hn::MulAdd(even, even, hn::Mul(odd, odd));
    hn::StoreU(hn::Mul(sum, hn::LoadU(d, scale + at)), d, &energy[at]);
  }
}

void noise_row(float fano, const float* normals, std::span<float> activity) {
  const Tag<float> d;
  for (std::size_t at = 0; at < activity.size(); at += hn::Lanes(d)) {
    const auto mean = hn::LoadU(d, &activity[at]);
    const auto sd = hn::Sqrt(hn::Mul(hn::Set(d, fano), mean));
    hn::StoreU(hn::MulAdd(sd, hn::LoadU(d, normals + at), mean), d, &activity[at]);
  }
}

void waves_row(const float* frequency_u, const float* frequency_v, float u, float v,
               std::span<float> cosines, std::span<float> sines) {
  const Tag<float> d;
  for (std::size_t at = 0; at < cosines.size(); at += hn::Lanes(d)) {
    const auto cycles = hn::MulAdd(hn::LoadU(d, frequency_u + at), hn::Set(d, u),
                                   hn::Mul(hn::LoadU(d, frequency_v + at), hn::Set(d, v)));
    const auto phase = hn::Mul(cycles, hn::Set(d, static_cast<float>(2 * pi)));
    hn::StoreU(hn::Add(hn::LoadU(d, &cosines[at]), hn::Cos(d, phase)), d, &cosines[at]);
    hn::StoreU(hn::Add(hn::LoadU(d, &sines[at]), hn::Sin(d, phase)), d, &sines[at]);
  }
}

}  // namespace panum::slant::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace panum::slant {

HWY_EXPORT(multiply_floats);
HWY_EXPORT(gram_of_floats);
HWY_EXPORT(gram_of_doubles);
HWY_EXPORT(add_widened);
HWY_EXPORT(energy_row);
HWY_EXPORT(noise_row);
HWY_EXPORT(waves_row);

void multiply(const Eigen::Ref<const Floats>& a, const Eigen::Ref<const Floats>& b,
              Eigen::Ref<Floats> product) {
  HWY_DYNAMIC_DISPATCH(multiply_floats)(a, b, product, false);
}

void multiply_lower(const Eigen::Ref<const Floats>& a, const Eigen::Ref<const Floats>& b,
                    Eigen::Ref<Floats> product) {
  HWY_DYNAMIC_DISPATCH(multiply_floats)(a, b, product, true);
}

void gram(const Eigen::Ref<const Floats>& a, Eigen::Ref<Floats> product) {
  HWY_DYNAMIC_DISPATCH(gram_of_floats)(a, product);
}

void gram(const Eigen::Ref<const Doubles>& a, Eigen::Ref<Doubles> product) {
  HWY_DYNAMIC_DISPATCH(gram_of_doubles)(a, product);
}

void add_lower(const Floats& part, Doubles& total) {
  for (Eigen::Index row = 0; row < total.rows(); ++row) {
    HWY_DYNAMIC_DISPATCH(add_widened)(&part(row, 0), &total(row, 0), row + 1);
  }
}

void binocular_energy(Quadrature left, Quadrature right, const float* scale,
                      std::span<float> energy) {
  HWY_DYNAMIC_DISPATCH(energy_row)(left, right, scale, energy);
}

void add_fano_noise(float fano, const float* normals, std::span<float> activity) {
  HWY_DYNAMIC_DISPATCH(noise_row)(fano, normals, activity);
}

void add_waves(const float* frequency_u, const float* frequency_v, float u, float v,
               std::span<float> cosines, std::span<float> sines) {
  HWY_DYNAMIC_DISPATCH(waves_row)(frequency_u, frequency_v, u, v, cosines, sines);
}

}  // namespace panum::slant
#endif
