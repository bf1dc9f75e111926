// Samples are made, used and forgotten a batch at a time, so memory does not grow with their
// number.
#pragma once

#include <array>

#include "panum/core/parameters.hpp"
#include "panum/core/random.hpp"
#include "panum/slant/kernels.hpp"

namespace panum::slant {

/// Small enough for one band's energies to stay in the second-level cache.
inline constexpr int batch_size = 256;

/// One thread's room for a batch. Every matrix has a column per sample.
struct Batch {
  std::array<Floats, 2> scratch;
  Floats responses;  ///< of the monocular receptive fields
  Floats activity;   ///< of the units
};

/// Adds Gaussian noise, with variance `fano` × activity, to every unit and sample.
void add_neural_noise(double fano, Random random, Eigen::Ref<Floats> activity);

void describe_fano(Parameters& parameters, double& fano);

}  // namespace panum::slant
