// Normal draws by the Box-Muller transform, one Philox block per lane.
#include "panum/core/simd.hpp"
#include "panum/core/units.hpp"
#include "philox.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "normal_simd.cpp"
#include <hwy/foreach_target.h>
// foreach_target.h must come first.
#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace panum::philox::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Floats = hn::CappedTag<float, blocks_per_group>;
using Words = hn::RebindToUnsigned<Floats>;
using Word = hn::Vec<Words>;

// In (0, 1), from the top 23 bits, which a float holds exactly together with the half.
HWY_INLINE hn::Vec<Floats> unit_interval(Word word) {
  const Floats d;
  const auto top = hn::BitCast(hn::RebindToSigned<Floats>(), hn::ShiftRight<9>(word));
  return hn::MulAdd(hn::ConvertTo(d, top), hn::Set(d, 0x1p-23F), hn::Set(d, 0x1p-24F));
}

HWY_INLINE void store_normal_pair(Word for_radius, Word for_angle, float* out) {
  const Floats d;
  const auto radius = hn::Sqrt(hn::Mul(hn::Set(d, -2.0F), hn::Log(d, unit_interval(for_radius))));
  const auto angle = hn::Mul(hn::Set(d, static_cast<float>(2 * pi)), unit_interval(for_angle));
  hn::StoreU(hn::Mul(radius, hn::Cos(d, angle)), d, out);
  hn::StoreU(hn::Mul(radius, hn::Sin(d, angle)), d, out + blocks_per_group);
}

void fill_groups(std::uint64_t seed, std::uint64_t stream, std::uint64_t index, float* values,
                 std::size_t count) {
  const Words d;
  const Word times_0 = hn::Set(d, multiplier_0);
  const Word times_1 = hn::Set(d, multiplier_1);
  for (std::size_t group = 0; group < count; group += draws_per_group, index += blocks_per_group) {
    for (std::size_t lane = 0; lane < blocks_per_group; lane += hn::Lanes(d)) {
      Word w0 = hn::Iota(d, low(index + lane));
      Word w1 = hn::Set(d, high(index));
      Word w2 = hn::Set(d, low(stream));
      Word w3 = hn::Set(d, high(stream));
      for (std::uint32_t round = 0; round < rounds; ++round) {
        const Word high_0 = hn::MulHigh(w0, times_0);
        const Word low_0 = hn::Mul(w0, times_0);
        w0 = hn::Xor3(hn::MulHigh(w2, times_1), w1, hn::Set(d, low(seed) + round * key_step_0));
        w1 = hn::Mul(w2, times_1);
        w2 = hn::Xor3(high_0, w3, hn::Set(d, high(seed) + round * key_step_1));
        w3 = low_0;
      }
      store_normal_pair(w0, w1, values + group + lane);
      store_normal_pair(w2, w3, values + group + lane + 2 * blocks_per_group);
    }
  }
}

const char* target_name() { return hwy::TargetName(HWY_TARGET); }

}  // namespace panum::philox::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace panum::philox {

HWY_EXPORT(fill_groups);
HWY_EXPORT(target_name);

void fill_normal_groups(std::uint64_t seed, std::uint64_t stream, std::uint64_t first_index,
                        std::span<float> values) {
  HWY_DYNAMIC_DISPATCH(fill_groups)(seed, stream, first_index, values.data(), values.size());
}

const char* dispatched_name() { return HWY_DYNAMIC_DISPATCH(target_name)(); }

}  // namespace panum::philox

std::string panum::simd_name() { return philox::dispatched_name(); }
#endif
