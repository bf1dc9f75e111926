// Samples are made, used and forgotten a batch at a time, so memory does not grow with their
// number.
#pragma once

#include <array>

#include "panum/core/parameters.hpp"
#include "panum/core/random.hpp"
#include "panum/slant/kernels.hpp"

namespace panum::slant {

/// Large enough to repay adding a Gram matrix to its total, and small enough for the cache.
inline constexpr int batch_size = 512;

/// One thread's room for a batch. Every matrix has a column per sample.
struct Batch {
  std::array<Floats, 2> scratch;
  Floats responses;  ///< of the monocular receptive fields
  Floats gains;      ///< of contrast normalisation, a row per group of units
};

/// Adds Gaussian noise, with variance `fano` × activity, to every unit and sample.
void add_neural_noise(double fano, Random& random, Eigen::Ref<Floats> activity);

void describe_fano(Parameters& parameters, double& fano);

}  // namespace panum::slant
