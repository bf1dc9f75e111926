#pragma once

#include "panum/vergence/model.hpp"
#include "panum/vergence/weights_file.hpp"

/// A committed sample of format 1, with the default options.
inline panum::vergence::Weights stored_weights(panum::vergence::Model model) {
  const bool robust = model == panum::vergence::Model::robust;
  return panum::vergence::read_weights(panum::InputFile::from_path(
      robust ? "data/samples/weights-robust.json" : "data/samples/weights.json"));
}

/// The default weights, learned once for all the tests.
inline const panum::vergence::Weights& learned(panum::vergence::Model model) {
  using namespace panum::vergence;
#ifdef __SANITIZE_ADDRESS__
  // A second of learning takes minutes under the sanitizers.
  static const Weights robust = stored_weights(Model::robust);
  static const Weights paper = stored_weights(Model::paper);
#else
  static const Weights robust = learn_weights();
  static const Weights paper = learn_weights({.model = Model::paper});
#endif
  return model == Model::robust ? robust : paper;
}
