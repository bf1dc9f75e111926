#include "panum/core/version.hpp"

#include <hwy/highway.h>

#include <Eigen/Core>

#include "panum/core/text.hpp"

namespace panum {

std::string version() { return PANUM_VERSION; }

std::string build_description() {
#ifdef __clang__
  const std::string compiler = format_text("Clang {}.{}", __clang_major__, __clang_minor__);
#else
  const std::string compiler = "GCC " __VERSION__;
#endif
  return format_text("{}, Eigen {}.{}.{}, Highway {}.{}.{}, fmt {}.{}", compiler,
                     EIGEN_WORLD_VERSION, EIGEN_MAJOR_VERSION, EIGEN_MINOR_VERSION, HWY_MAJOR,
                     HWY_MINOR, HWY_PATCH, FMT_VERSION / 10000, FMT_VERSION / 100 % 100);
}

}  // namespace panum
