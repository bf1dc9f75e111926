// `panum active sweep`: the same fixations under each (β, μ), so that differences are paired.
#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "ensemble.hpp"
#include "panum/core/error.hpp"
#include "studies.hpp"

namespace panum::active {
namespace {

constexpr std::size_t max_rotations = 400;
// Far below a pixel. It keeps an error that happens to be almost zero from ruling the logarithms.
constexpr double least_error_deg = 0.001;

enum SweepSum { count_sum, visual_sum, log_error_sum, failure_sum, settling_sum, sweep_sums };

struct SweepOptions {
  TrialOptions trial = {.tour = {}, .observer = {.eyes = {.beta_deg = 0}}, .weights = {}};
  int worlds = 10;
  std::vector<double> betas_deg{0, 2.15};
  std::vector<double> mus{0, 0.25};

  void describe(Parameters& parameters) {
    parameters.add("betas", betas_deg,
                   {.help = "Values of beta; changes are from --beta and --mu",
                    .unit = "deg",
                    .min = -20,
                    .max = 20,
                    .required = true});
    parameters.add(
        "mus", mus,
        {.help = "Values of mu to try with each beta", .min = -2, .max = 2, .required = true});
    describe_worlds(parameters, worlds);
    trial.describe(parameters);
    parameters.remove("control");
  }
};

struct Rotations {
  std::vector<EyeOptions> eyes;  // the grid, and then the reference if it is not among them
  std::size_t listed;
  std::size_t reference;

  explicit Rotations(const SweepOptions& options)
      : listed(options.betas_deg.size() * options.mus.size()), reference(listed) {
    if (listed > max_rotations) {
      throw InputError("--betas and --mus give more than " + std::to_string(max_rotations) +
                       " pairs");
    }
    const EyeOptions& base = options.trial.observer.eyes;
    for (const double beta_deg : options.betas_deg) {
      for (const double mu : options.mus) {
        if (beta_deg == base.beta_deg && mu == base.mu) reference = eyes.size();
        eyes.push_back({beta_deg, mu, base.interocular_m});
      }
    }
    if (reference == listed) eyes.push_back(base);
  }
};

class Sweep : public Ensemble {
 public:
  explicit Sweep(const SweepOptions& options) : Sweep(options, Rotations(options)) {}

  [[nodiscard]] Result result() const override {
    std::vector<std::string> columns{"beta_deg", "mu"};
    for (const std::string name :
         {"visual_term_deg2", "error_deg", "failed_share", "settling_steps", "error_change_percent",
          "failed_change_share", "settling_change_steps"}) {
      columns.insert(columns.end(), {name, "ci95_" + name});
    }
    Table table("sweep", columns);
    for (std::size_t index = 0; index < rotations_.listed; ++index) {
      const auto statistics = [&](const Jackknife::Sums& sums) -> std::vector<double> {
        const Means own = means(sums, index);
        const Means change = own - means(sums, rotations_.reference);
        return {own[visual_sum],
                std::exp(own[log_error_sum]),
                own[failure_sum],
                own[settling_sum],
                100 * std::expm1(change[log_error_sum]),
                change[failure_sum],
                change[settling_sum]};
      };
      std::vector<Cell> cells{rotations_.eyes[index].beta_deg, rotations_.eyes[index].mu};
      append_estimates(sums().estimate(statistics), cells);
      table.add_row(cells);
    }
    return {.tables = {table}};
  }

 private:
  using Means = Eigen::Array<double, sweep_sums, 1>;

  Sweep(const SweepOptions& options, const Rotations& rotations)
      : Ensemble(options.trial, options.worlds,
                 static_cast<Eigen::Index>(rotations.eyes.size()) * sweep_sums),
        trial_(options.trial),
        rotations_(rotations) {}

  static Means means(const Jackknife::Sums& sums, std::size_t index) {
    const Means own = Means::Map(sums.data() + index * sweep_sums);
    return own / own[count_sum];
  }

  void measure(const Tour& tour, Jackknife::Sums& sums) const override {
    std::vector<Eigen::Vector3d> targets(trial_.tour.fixations);
    for (int i = 0; i < trial_.tour.fixations; ++i) targets[i] = tour.target(i);
    ObserverOptions options = trial_.observer;
    for (std::size_t index = 0; index < rotations_.eyes.size(); ++index) {
      options.eyes = rotations_.eyes[index];
      Observer observer(options, tour.world(), weights());
      double* own = sums.data() + index * sweep_sums;
      for (const Eigen::Vector3d& target : targets) {
        const Outcome outcome = hold_fixation(observer, target, trial_);
        const Eyes on_target = fixate(target, options.eyes);
        ++own[count_sum];
        own[visual_sum] +=
            square(degrees(on_target.right.posture().torsion - on_target.left.posture().torsion));
        own[log_error_sum] += std::log(std::max(std::abs(outcome.error_deg), least_error_deg));
        own[failure_sum] += outcome.failed ? 1 : 0;
        own[settling_sum] += outcome.settling_steps;
      }
    }
  }

  TrialOptions trial_;
  Rotations rotations_;
};

}  // namespace

Command sweep_command() {
  return stepped_command<SweepOptions, Sweep>(
      {.name = "active sweep",
       .summary =
           "The controller's accuracy and settling time over beta and mu, beside the visual term",
       .example = "--betas 0,10 --mus 0.25 --worlds 3 --fixations 4"});
}

}  // namespace panum::active
