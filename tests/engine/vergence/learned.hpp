#pragma once

#include "panum/vergence/model.hpp"

/// The default weights, learned once for all the tests.
inline const panum::vergence::Weights& learned(panum::vergence::Model model) {
  using namespace panum::vergence;
  static const Weights robust = learn_weights();
  static const Weights paper = learn_weights({.model = Model::paper});
  return model == Model::robust ? robust : paper;
}
