// One counter-based generator, Philox4x32-7 (Salmon, Moraes, Dror and Shaw 2011), keyed by
// (seed, stream, index). Its integers depend on neither thread count nor vector width.
#pragma once

#include <array>
#include <cstdint>
#include <span>

namespace panum {

/// Cheap to make: give each world, sample or trial its own with `fork`, and never share one
/// between threads.
class Random {
 public:
  using Block = std::array<std::uint32_t, 4>;

  explicit Random(std::uint64_t seed, std::uint64_t stream = 0) : seed_(seed), stream_(stream) {}

  /// An independent generator, fixed by this one's seed and stream and by `label`, whatever has
  /// been drawn so far.
  [[nodiscard]] Random fork(std::uint64_t label) const;

  /// The 128 bits at `index` of this stream; draws nothing.
  [[nodiscard]] Block block(std::uint64_t index) const;

  std::uint32_t bits();
  /// In (0, 1), with 32 bits of resolution.
  double uniform() { return (bits() + 0.5) * 0x1p-32; }
  double uniform(double low, double high) { return low + (high - low) * uniform(); }
  /// In [0, count).
  std::uint32_t below(std::uint32_t count) {
    return static_cast<std::uint32_t>((std::uint64_t{bits()} * count) >> 32U);
  }
  double normal();

  /// Standard normal draws, vectorised. They are made 64 at a time, and the rest of the last 64
  /// is dropped.
  void fill_normal(std::span<float> values);

 private:
  std::uint64_t seed_;
  std::uint64_t stream_;
  std::uint64_t next_index_ = 0;
  Block buffer_{};
  std::size_t buffered_ = 0;
};

}  // namespace panum
