#pragma once

#include "panum/natural/survey.hpp"
#include "panum/natural/wiring.hpp"

namespace panum::natural {

struct ProjectionOptions {
  SamplerOptions sampler;
  FieldOptions field{.points = 9, .field_deg = 25};
  V1Options map;

  void describe(Parameters& parameters);
};

/// Follows the first world's first fixation (point 0), and a few points about it, to both retinae
/// and on to V1. Tables: projection, eyes and map. A picture from between the eyes is attached.
Result projection(const ProjectionOptions& options);

}  // namespace panum::natural
