#pragma once

#include "panum/vergence/model.hpp"

namespace panum::vergence {

/// Both throw InputError.
void check_model(const ModelOptions& options);
void check_weights(const Weights& weights);

}  // namespace panum::vergence
