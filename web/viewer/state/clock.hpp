#pragma once

#include <chrono>

namespace panum::viewer {

/// Seconds since some fixed moment.
inline double now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

}  // namespace panum::viewer
