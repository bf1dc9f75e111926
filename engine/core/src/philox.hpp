// The constants of Philox4x32-7, shared by its scalar and vector forms.
#pragma once

#include <cstdint>
#include <span>

namespace panum::philox {

inline constexpr int rounds = 7;
inline constexpr std::uint32_t multiplier_0 = 0xD2511F53;
inline constexpr std::uint32_t multiplier_1 = 0xCD9E8D57;
inline constexpr std::uint32_t key_step_0 = 0x9E3779B9;
inline constexpr std::uint32_t key_step_1 = 0xBB67AE85;

/// Sixteen blocks make a group of 64 normal draws; word w of block b decides draw 16 w + b.
inline constexpr std::size_t blocks_per_group = 16;
inline constexpr std::size_t draws_per_group = 64;

constexpr std::uint32_t low(std::uint64_t value) { return static_cast<std::uint32_t>(value); }
constexpr std::uint32_t high(std::uint64_t value) { return low(value >> 32U); }

/// Fills whole groups. `first_index` is a multiple of blocks_per_group.
void fill_normal_groups(std::uint64_t seed, std::uint64_t stream, std::uint64_t first_index,
                        std::span<float> values);

}  // namespace panum::philox
