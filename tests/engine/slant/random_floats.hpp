#pragma once

#include "panum/core/random.hpp"
#include "panum/slant/kernels.hpp"

namespace panum::slant {

inline Floats random_floats(Eigen::Index rows, Eigen::Index columns, Random& random) {
  Floats values(rows, columns);
  random.fill_normal({values.data(), static_cast<std::size_t>(values.size())});
  return values;
}

/// a · bᵀ, written out.
template <typename A, typename B>
Doubles plain_product(const A& a, const B& b) {
  Doubles product = Doubles::Zero(a.rows(), b.rows());
  for (Eigen::Index i = 0; i < a.rows(); ++i) {
    for (Eigen::Index j = 0; j < b.rows(); ++j) {
      for (Eigen::Index k = 0; k < a.cols(); ++k) product(i, j) += double{a(i, k)} * b(j, k);
    }
  }
  return product;
}

}  // namespace panum::slant
