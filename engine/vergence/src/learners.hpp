#pragma once

#include <memory>

#include "panum/core/random.hpp"
#include "panum/vergence/model.hpp"

namespace panum::vergence {

/// Cells are linear in fewer sums than there are cells. This ridge settles the rest, and is far
/// below the spread of the responses.
inline constexpr double cell_ridge = 1e-6;

inline Random training_random(const ModelOptions& options) { return Random(options.seed, 0); }

std::unique_ptr<Learner> paper_learner(const ModelOptions& options);
std::unique_ptr<Learner> robust_learner(const ModelOptions& options);

}  // namespace panum::vergence
