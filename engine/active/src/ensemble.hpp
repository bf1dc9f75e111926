#pragma once

#include <optional>

#include "panum/active/jackknife.hpp"
#include "panum/active/trial.hpp"
#include "panum/core/study.hpp"

namespace panum::active {

inline constexpr double fovea_radius_deg = 2.5;

/// Each value, followed by its half-interval.
void append_estimates(const std::vector<Estimate>& estimates, std::vector<Cell>& cells);

void describe_worlds(Parameters& parameters, int& worlds);

/// A study that adds up the same measurements in each of many worlds.
class Ensemble : public Study {
 public:
  void advance(int threads) final;
  [[nodiscard]] double progress() const final {
    return static_cast<double>(sums_.worlds()) / worlds_;
  }

 protected:
  Ensemble(const TrialOptions& trial, int worlds, Eigen::Index sum_count);

  [[nodiscard]] const Jackknife& sums() const { return sums_; }
  [[nodiscard]] const vergence::Weights* weights() const { return training_.weights(); }

 private:
  /// Adds one world to `sums`, which start at zero. Threads call it at the same time.
  virtual void measure(const Tour& tour, Jackknife::Sums& sums) const = 0;

  TourOptions tour_;
  double interocular_m_;
  Training training_;
  int worlds_;
  Jackknife sums_;
};

/// A surface point that both eyes see along a direction from the head's origin, if there is one.
std::optional<Eigen::Vector3d> binocular_point(const SphereWorld& world, const Eyes& eyes,
                                               const Eigen::Vector3d& direction);

}  // namespace panum::active
