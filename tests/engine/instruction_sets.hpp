#pragma once

#include <hwy/targets.h>

#include <catch_amalgamated.hpp>
#include <cstdint>

namespace panum {

/// Runs `check` on each SIMD path that this processor has.
template <typename Check>
void on_every_instruction_set(Check check) {
  for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
    hwy::SetSupportedTargetsForTest(target);
    INFO(hwy::TargetName(target));
    check();
  }
  hwy::SetSupportedTargetsForTest(0);
}

}  // namespace panum
