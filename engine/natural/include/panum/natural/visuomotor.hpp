#pragma once

#include "panum/natural/survey.hpp"
#include "panum/natural/wiring.hpp"

namespace panum::natural {

/// εL² + εR², with ε an eye's whole rotation from straight ahead; in radians squared.
double motor_term(const Eyes& eyes);
/// (TR − TL)², in radians squared.
double visual_term(const Eyes& eyes);

/// --betas and --mus, with the limits of --beta and --mu.
void describe_rotations(Parameters& parameters, std::vector<double>& betas_deg,
                        std::vector<double>& mus);

struct VisuomotorOptions : SurveyOptions {
  VisuomotorOptions() { fixations = 10; }

  std::vector<double> betas_deg{-2, -1, 0, 1, 2.15, 3, 4};
  std::vector<double> mus{-1,  -0.9, -0.8, -0.7, -0.6, -0.5, -0.4, -0.3, -0.2, -0.1, 0,
                          0.1, 0.2,  0.3,  0.4,  0.5,  0.6,  0.7,  0.8,  0.9,  1};
  FieldOptions field{.points = 8};
  WiringOptions wiring;

  void describe(Parameters& parameters);
};

/// The two terms and the wires' length, from the same fixations and points at every (β, μ).
/// Tables: visuomotor, minima (over μ, for each β) and best (over the whole grid).
class Visuomotor : public Survey {
 public:
  explicit Visuomotor(const VisuomotorOptions& options);
  [[nodiscard]] std::size_t size() const override { return cell_slot(betas_deg_.size(), 0); }

 private:
  enum Term : std::size_t { motor, visual, wire, term_count };
  static constexpr std::size_t wire_weight = term_count;

  void add_fixation(const World& world, const Eigen::Vector3d& fixation, const Eyes& eyes,
                    Random& random, std::span<double> sums) const override;
  [[nodiscard]] std::vector<Table> tables(const Tally& tally) const override;
  [[nodiscard]] std::size_t cell_slot(std::size_t beta, std::size_t mu) const {
    return own_sums + (beta * mus_.size() + mu) * (term_count + 1);
  }
  [[nodiscard]] double mean_term(Sums sums, Term term, std::size_t beta, std::size_t mu) const;
  [[nodiscard]] double best_mu(Sums sums, Term term, std::size_t beta) const;
  [[nodiscard]] Table best_cells(Sums sums) const;

  std::vector<double> betas_deg_;
  std::vector<double> mus_;
  FieldOptions field_;
  Wiring wiring_;
};

}  // namespace panum::natural
