#include "panum/slant/information.hpp"

#include <cmath>

#include "information_tables.hpp"
#include "panum/core/error.hpp"
#include "panum/core/parallel.hpp"
#include "panum/core/text.hpp"
#include "panum/core/units.hpp"
#include "panum/core/unused_flags.hpp"
#include "panum/slant/energy_model.hpp"

namespace panum::slant {
namespace {

// The two classes lie half of this below and above each slant (section 3.3).
constexpr double separation_deg = 5;
constexpr std::size_t most_slants_with_weights = 1000;
// The closed form's variance is finite only with more samples than units.
constexpr int least_closed_form_samples = 250;

std::vector<double> classes_about(double slant_deg) {
  return {slant_deg - separation_deg / 2, slant_deg + separation_deg / 2};
}

Eigen::Array2d reach_about(const StimulusOptions& stimulus, double slant_deg) {
  const std::vector<double> classes = classes_about(slant_deg);
  try {
    return field_reach(stimulus, classes[0]).max(field_reach(stimulus, classes[1]));
  } catch (const InputError& error) {
    throw InputError(format_text("{}; the information at {} deg compares {} with {}", error.what(),
                                 slant_deg, classes[0], classes[1]));
  }
}

Random stream_of(std::uint64_t seed, double slant_deg) {
  return Random(seed).fork(static_cast<std::uint64_t>(std::llround(slant_deg * 1e9)));
}

// d′² of one model, whose two bands are the discriminants `first` and `first` + 1.
double combined(const Separation& separation, int first, std::string_view bands) {
  const Eigen::Vector4d low = Eigen::Vector4d::Unit(first);
  const Eigen::Vector4d high = Eigen::Vector4d::Unit(first + 1);
  if (bands == "low") return separation.of(low);
  if (bands == "high") return separation.of(high);
  if (bands == "pooled") return separation.of(low + high);
  return (separation.of(low) + separation.of(high)) / (bands == "mean" ? 2 : 1);
}

Information information_in(const TestScores& scores, std::string_view bands) {
  const auto weighted = [&](double binocular, double monocular) {
    return scores.estimate([&](const Separation& separation) {
      return (binocular * combined(separation, 0, bands) +
              monocular * combined(separation, 2, bands)) /
             square(separation_deg);
    });
  };
  return {weighted(1, 0), weighted(0, 1), weighted(1, -1)};
}

}  // namespace

void InformationOptions::describe(Parameters& parameters) {
  stimulus.describe(parameters);
  parameters.remove("slant");
  About slants = about_slant;
  slants.source = "Greenwald and Knill 2009, section 3.3";
  parameters.add("slant", slants_deg, slants);
  estimator.describe(parameters);
  parameters.add_choice("route", route, {"gaussian", "image"},
                        {.help = "Draw the linear responses from their covariance, or render and "
                                 "filter every sample, as a --photograph always is"});
  parameters.add("closed-form", closed_form,
                 {.help = "Add the bias-corrected information of the best linear read-out"});
  parameters.add("weights", weights,
                 {.help = "Add a table of the discriminants' weights to what --out saves"});
  parameters.add_seed(seed);
}

InformationStudy::InformationStudy(const InformationOptions& options) : options_(checked(options)) {
  if (options_.slants_deg.empty()) throw InputError("--slant needs a value");
  if (options_.weights && options_.slants_deg.size() > most_slants_with_weights) {
    throw InputError(
        format_text("--slant: with --weights, the limit is {} values", most_slants_with_weights));
  }
  if (options_.closed_form && options_.estimator.samples < least_closed_form_samples) {
    throw InputError(
        format_text("--samples: --closed-form needs at least {}", least_closed_form_samples));
  }
  Eigen::Array2d reach = Eigen::Array2d::Zero();
  for (const double slant_deg : options_.slants_deg) {
    reach = reach.max(reach_about(options_.stimulus, slant_deg));
  }
  photograph_ = read_photograph(options_.stimulus);
  if (photograph_) check_photograph_size(options_.stimulus, *photograph_, reach);
}

InformationStudy::~InformationStudy() = default;

void InformationStudy::begin_slant(double slant_deg) {
  const EnergyModel& model = EnergyModel::shared();
  const Eigen::Array2d reach = reach_about(options_.stimulus, slant_deg);
  Population population{.group_sizes = model.group_sizes(),
                        .draw = {},
                        .activity = [&model](const Batch& batch, int first_unit, Floats& rows) {
                          model.energies(batch, first_unit, rows);
                        }};
  if (options_.route == Route::gaussian && !photograph_) {
    gaussian_route_ =
        std::make_unique<GaussianRoute>(options_.stimulus, classes_about(slant_deg), reach);
    population.draw = [route = gaussian_route_.get()](int which, const Random& random, int count,
                                                      Batch& batch) {
      route->respond(which, random, count, batch);
      EnergyModel::normalise(batch);
    };
  } else {
    population.draw = [route = ImageRoute(options_.stimulus, photograph_, reach),
                       classes = classes_about(slant_deg)](int which, const Random& random,
                                                           int count, Batch& batch) {
      route.respond(classes[which], random, count, batch_size, batch);
      EnergyModel::normalise(batch);
    };
  }
  estimator_ = std::make_unique<Estimator>(options_.estimator, std::move(population),
                                           stream_of(options_.seed, slant_deg));
}

void InformationStudy::finish_slant(const Estimator& estimator, int threads) {
  SlantInformation slant{.slant_deg = options_.slants_deg[finished_.size()]};
  for (std::size_t bands = 0; bands < band_combinations.size(); ++bands) {
    slant.by_bands[bands] = information_in(estimator.scores(), band_combinations[bands]);
  }
  const std::vector<Discriminant>& groups = estimator.discriminants();
  slant.steps = {groups[0].best_step(), groups[1].best_step()};
  if (options_.closed_form) {
    std::array<Estimate, most_groups> parts;
    parallel_for(most_groups, threads, [&](int group) {
      parts[group] = closed_form_separation(groups[group].moments());
    });
    for (int model = 0; model < 2; ++model) {
      const Estimate& low = parts[2 * model];
      const Estimate& high = parts[2 * model + 1];
      slant.closed_form[model] = {(low.value + high.value) / square(separation_deg),
                                  std::hypot(low.ci95, high.ci95) / square(separation_deg)};
    }
  }
  if (options_.weights) {
    for (const Discriminant& group : groups) {
      slant.weights.insert(slant.weights.end(), group.weights().begin(), group.weights().end());
    }
  }
  finished_.push_back(std::move(slant));
}

void InformationStudy::advance(int threads) {
  if (done()) return;
  if (!estimator_) return begin_slant(options_.slants_deg[finished_.size()]);
  if (gaussian_route_ && !gaussian_route_->ready()) return gaussian_route_->prepare(threads);
  if (!estimator_->done()) return estimator_->advance(threads);
  finish_slant(*estimator_, threads);
  estimator_.reset();
  gaussian_route_.reset();
}

double InformationStudy::progress() const {
  // The last hundredth of a slant is making its row.
  const double current = estimator_ ? 0.99 * estimator_->progress() : 0;
  return (static_cast<double>(finished_.size()) + current) /
         static_cast<double>(options_.slants_deg.size());
}

Result InformationStudy::result() const {
  Result result{.tables = {information_table(finished_, options_.closed_form),
                           folded_table(finished_, options_.closed_form), bands_table(finished_)}};
  if (options_.weights) result.tables.push_back(weights_table(finished_));
  if (photograph_) note_unused_flags(result.notes, options_, {"texture"}, "with --photograph");
  return result;
}

}  // namespace panum::slant
