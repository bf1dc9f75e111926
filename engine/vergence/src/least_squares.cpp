#include "panum/vergence/least_squares.hpp"

#include <cmath>

namespace panum::vergence {

RecursiveLeastSquares::RecursiveLeastSquares(int inputs, int targets, double ridge)
    : inverse_(Eigen::MatrixXd::Identity(inputs, inputs) / ridge),
      solution_(Eigen::MatrixXd::Zero(inputs, targets)),
      gain_(inputs) {}

void RecursiveLeastSquares::add(const Eigen::VectorXd& inputs, const Eigen::VectorXd& targets,
                                double weight) {
  for (Eigen::Index i = 0; i < gain_.size(); ++i) gain_[i] = inverse_.col(i).dot(inputs);
  const double scale = weight / (1 + weight * gain_.dot(inputs));
  for (Eigen::Index k = 0; k < solution_.cols(); ++k) {
    solution_.col(k) += scale * (targets[k] - solution_.col(k).dot(inputs)) * gain_;
  }
  // As the square of one vector, the update keeps the inverse exactly symmetric.
  gain_ *= std::sqrt(scale);
  for (Eigen::Index i = 0; i < gain_.size(); ++i) inverse_.col(i) -= gain_[i] * gain_;
}

}  // namespace panum::vergence
