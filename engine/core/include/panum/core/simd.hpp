#pragma once

#include <string>

namespace panum {

/// The instruction set that the hot loops use on this processor, such as "AVX2".
std::string simd_name();

}  // namespace panum
