#include "panum/slant/batch.hpp"

#include <array>

namespace panum::slant {

void add_neural_noise(double fano, Random& random, Eigen::Ref<Floats> activity) {
  if (fano == 0) return;
  std::array<float, batch_size> room;
  const std::span<float> normals(room.data(), activity.cols());
  for (Eigen::Index unit = 0; unit < activity.rows(); ++unit) {
    random.fill_normal(normals);
    add_fano_noise(static_cast<float>(fano), normals.data(), {&activity(unit, 0), normals.size()});
  }
}

void describe_fano(Parameters& parameters, double& fano) {
  parameters.add("fano", fano,
                 {.help = "Variance of each unit's noise over its activity",
                  .min = 0,
                  .max = 100,
                  .source = "Greenwald and Knill 2009, section 3.1"});
}

}  // namespace panum::slant
