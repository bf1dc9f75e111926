// Angles are degrees at every interface and radians inside. Names ending in _deg hold degrees.
#pragma once

#include <numbers>

namespace panum {

inline constexpr double pi = std::numbers::pi;

constexpr double radians(double angle_deg) { return angle_deg * (pi / 180.0); }
constexpr double degrees(double angle) { return angle * (180.0 / pi); }
constexpr double square(double value) { return value * value; }

}  // namespace panum
