// Short columns of numbers and their arctangents. Highway reads this once per instruction set.
#if defined(PANUM_COLUMN_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PANUM_COLUMN_INL
#undef PANUM_COLUMN_INL
#else
#define PANUM_COLUMN_INL
#endif

#include <hwy/cache_control.h>
#include <hwy/highway.h>

#include <algorithm>
#include <array>
#include <vector>

#include "arctangent_series.hpp"
#include "panum/core/units.hpp"

HWY_BEFORE_NAMESPACE();
namespace panum::batch::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Doubles = hn::CappedTag<double, 8>;
using Real = hn::Vec<Doubles>;
constexpr std::size_t lanes = hn::MaxLanes(Doubles());

// Each stage runs over a block before the next begins. A stage is then short enough for the
// processor to overlap its turns, which hides the latency of roots, quotients and polynomials.
constexpr std::size_t block_size = 32;

// Memory then works while the processor computes.
HWY_INLINE void fetch_next_block(const std::vector<double>& column, std::size_t first) {
  if (first + 2 * block_size > column.size()) return;
  constexpr std::size_t cache_line = 8;
  for (std::size_t at = 0; at < block_size; at += cache_line) {
    hwy::Prefetch(&column[first + block_size + at]);
  }
}

HWY_INLINE void copy_block(const double* from, double* to) {
  HWY_UNROLL(8)
  for (std::size_t at = 0; at < block_size; at += lanes) {
    hn::StoreU(hn::LoadU(Doubles(), from + at), Doubles(), to + at);
  }
}

// One column of a block.
class Column {
 public:
  HWY_INLINE Real operator[](std::size_t at) const { return hn::Load(Doubles(), &values_[at]); }
  HWY_INLINE void set(std::size_t at, Real value) { hn::Store(value, Doubles(), &values_[at]); }

  void read(const std::vector<double>& from, std::size_t first) {
    if (first + block_size <= from.size()) {
      copy_block(&from[first], values_.data());
    } else {
      std::fill(std::copy_n(&from[first], from.size() - first, values_.begin()), values_.end(),
                1.0);
    }
    fetch_next_block(from, first);
  }
  void write(std::vector<double>& to, std::size_t first) const {
    if (first + block_size <= to.size()) {
      copy_block(values_.data(), &to[first]);
    } else {
      std::copy_n(values_.begin(), to.size() - first, &to[first]);
    }
    fetch_next_block(to, first);
  }

 private:
  alignas(64) std::array<double, block_size> values_;
};

HWY_INLINE Real all(double value) { return hn::Set(Doubles(), value); }

// Turns each tangent, from −1 to 1, into twice its angle. Highway's arctangent is slower, since
// it takes any tangent.
inline void doubled_arctangents(Column& tangents) {
  constexpr std::size_t abreast = 4;
  for (std::size_t at = 0; at < block_size; at += abreast * lanes) {
    std::array<Real, abreast> squares;
    std::array<Real, abreast> sums;
    HWY_UNROLL(4)
    for (std::size_t i = 0; i < abreast; ++i) {
      squares[i] = tangents[at + i * lanes] * tangents[at + i * lanes];
      sums[i] = all(2 * arctangent_series.back());
    }
    HWY_UNROLL(16)
    for (std::size_t term = 2; term <= arctangent_terms; ++term) {
      const Real coefficient = all(2 * arctangent_series[arctangent_terms - term]);
      HWY_UNROLL(4)
      for (std::size_t i = 0; i < abreast; ++i) {
        sums[i] = hn::MulAdd(sums[i], squares[i], coefficient);
      }
    }
    HWY_UNROLL(4)
    for (std::size_t i = 0; i < abreast; ++i) {
      tangents.set(at + i * lanes, sums[i] * tangents[at + i * lanes]);
    }
  }
}

// Twice the arctangent of any quotient.
inline void doubled_arctangents(const Column& above, const Column& below, Column& angles) {
  const auto steep = [&](std::size_t at)
                         HWY_ATTR { return hn::Abs(above[at]) > hn::Abs(below[at]); };
  for (std::size_t at = 0; at < block_size; at += lanes) {
    angles.set(at, hn::IfThenElse(steep(at), below[at], above[at]) /
                       hn::IfThenElse(steep(at), above[at], below[at]));
  }
  doubled_arctangents(angles);
  for (std::size_t at = 0; at < block_size; at += lanes) {
    const Real complement = hn::CopySignToAbs(all(pi), angles[at]) - angles[at];
    angles.set(at, hn::IfThenElse(steep(at), complement, angles[at]));
  }
}

}  // namespace panum::batch::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
