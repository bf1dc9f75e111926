// `panum active histogram`: the disparities that the same points have at the end of each fixation,
// under perfect fixation and under the controller.
#include <array>
#include <cmath>
#include <vector>

#include "ensemble.hpp"
#include "panum/active/measured_histogram.hpp"
#include "studies.hpp"

namespace panum::active {
namespace {

struct Region {
  const char* name;
  double inner_deg;
  double outer_deg;
};

// The central one is that of Sprague et al. (2015).
constexpr std::array<Region, 3> regions{
    {{"fovea", 0, fovea_radius_deg}, {"central", 0, 10}, {"periphery", 10, 90}}};
constexpr int central_region = 1;
constexpr std::array<const char*, 2> control_names{"perfect", "cortical"};

// The bins of Sprague et al., continued to ±12°: one is centred on zero, and the cut is an edge.
constexpr int bin_count = 307;
constexpr double bin_deg = 2 * cut_deg / 51;
constexpr int middle_bin = bin_count / 2;

// The sums are those of the fixations, and then a tally for each control and region.
enum FixationSum { fixation_sum, failed_sum, fixation_sums };
enum TallySum {
  horizontal_bins = 0,
  vertical_bins = bin_count,
  power_sums = 2 * bin_count,
  point_sum = power_sums + PowerSums::SizeAtCompileTime,
  tally_size
};

constexpr int tally_start(int control, int region) {
  return fixation_sums + (control * static_cast<int>(regions.size()) + region) * tally_size;
}

void tally_disparity(const Eigen::Vector2d& disparity, double* tally) {
  for (int axis = 0; axis < 2; ++axis) {
    const long bin = middle_bin + std::lround(degrees(disparity[axis]) / bin_deg);
    if (bin >= 0 && bin < bin_count) ++tally[(axis == 0 ? horizontal_bins : vertical_bins) + bin];
  }
  PowerSums::Map(tally + power_sums) += powers_within_cut(degrees(disparity.x()));
  ++tally[point_sum];
}

// Evenly over the region's solid angle.
Eigen::Vector3d direction_in(const Region& region, const Eye& eye, Random& random) {
  const double eccentricity = std::acos(
      random.uniform(std::cos(radians(region.outer_deg)), std::cos(radians(region.inner_deg))));
  const double polar = random.uniform(-pi, pi);
  return eye.direction(eccentricity * Eigen::Vector2d(std::cos(polar), std::sin(polar)));
}

struct ActiveHistogramOptions {
  TrialOptions trial;
  int worlds = 50;
  int points = 200;
  InputFile compare;

  void describe(Parameters& parameters) {
    describe_worlds(parameters, worlds);
    parameters.add(
        "points", points,
        {.help = "Directions tried in each region at each fixation", .min = 1, .max = 1e5});
    parameters.add("compare", compare,
                   {.help = "Measured histograms to set beside the central one: a table with "
                            "disparity_deg and a column of densities for each"});
    trial.describe(parameters);
  }
};

class ActiveHistogram : public Ensemble {
 public:
  explicit ActiveHistogram(const ActiveHistogramOptions& options)
      : Ensemble(options.trial, options.worlds, tally_start(2, 0)),
        options_(options),
        controls_(options.trial.control == Control::perfect ? 1 : 2) {
    if (options.compare.given()) measured_ = read_histograms(options.compare);
  }

  [[nodiscard]] Result result() const override {
    Table histogram("histogram",
                    {"control", "region", "disparity_deg", "horizontal_per_deg",
                     "ci95_horizontal_per_deg", "vertical_per_deg", "ci95_vertical_per_deg"});
    Table summary("summary",
                  {"control", "region", "failed_share", "ci95_failed_share", "binocular_share",
                   "ci95_binocular_share", "within_cut_share", "ci95_within_cut_share", "mean_deg",
                   "ci95_mean_deg", "sd_deg", "ci95_sd_deg", "kurtosis", "ci95_kurtosis"});
    Table central("central",
                  {"origin", "name", "disparity_deg", "density_per_deg", "ci95_density_per_deg"});
    for (int control = 0; control < controls_; ++control) {
      for (int region = 0; region < static_cast<int>(regions.size()); ++region) {
        const std::vector<Estimate> density = densities(control, region, point_sum);
        for (int bin = 0; bin < bin_count; ++bin) {
          const Estimate& h = density[horizontal_bins + bin];
          const Estimate& v = density[vertical_bins + bin];
          histogram.add_row({control_names[control], regions[region].name,
                             (bin - middle_bin) * bin_deg, h.value, h.half_interval, v.value,
                             v.half_interval});
        }
        add_summary(control, region, summary);
      }
      const std::vector<Estimate> density = densities(control, central_region, power_sums);
      for (int bin = 0; bin < bin_count; ++bin) {
        const double centre_deg = (bin - middle_bin) * bin_deg;
        if (std::abs(centre_deg) > cut_deg) continue;
        central.add_row({"simulated", control_names[control], centre_deg, density[bin].value,
                         density[bin].half_interval});
      }
    }
    Table shapes("measured", {"name", "mean_deg", "sd_deg", "kurtosis"});
    for (const MeasuredHistogram& measured : measured_) {
      for (std::size_t bin = 0; bin < measured.disparity_deg.size(); ++bin) {
        central.add_row({"measured", measured.name, measured.disparity_deg[bin],
                         measured.density_per_deg[bin], missing});
      }
      const Shape shape(measured.sums);
      shapes.add_row({measured.name, shape.mean_deg, shape.sd_deg, shape.kurtosis});
    }
    return {.tables = {histogram, summary, central, shapes}};
  }

 private:
  void measure(const Tour& tour, Jackknife::Sums& sums) const override {
    const TrialOptions& trial = options_.trial;
    std::array<Observer, 2> observers{Observer(trial.observer, tour.world(), nullptr),
                                      Observer(trial.observer, tour.world(), weights())};
    Random random = tour.spare_random();
    for (int fixation = 0; fixation < trial.tour.fixations; ++fixation) {
      const Eigen::Vector3d target = tour.target(fixation);
      hold_fixation(observers[0], target, trial);
      sums[failed_sum] += hold_fixation(observers[1], target, trial).failed ? 1 : 0;
      ++sums[fixation_sum];
      const Eye middle = cyclopean(observers[0].eyes());
      for (int region = 0; region < static_cast<int>(regions.size()); ++region) {
        for (int tried = 0; tried < options_.points; ++tried) {
          const auto point = binocular_point(tour.world(), observers[0].eyes(),
                                             direction_in(regions[region], middle, random));
          for (int control = 0; point && control < controls_; ++control) {
            tally_disparity(observers[control].eyes().disparity(*point),
                            &sums[tally_start(control, region)]);
          }
        }
      }
    }
  }

  // Every bin of a tally, as a density among the points that `total` counts.
  [[nodiscard]] std::vector<Estimate> densities(int control, int region, TallySum total) const {
    return sums().estimate([&](const Jackknife::Sums& sums) {
      const double* tally = &sums[tally_start(control, region)];
      std::vector<double> values(tally, tally + power_sums);
      for (double& value : values) value /= tally[total] * bin_deg;
      return values;
    });
  }

  void add_summary(int control, int region, Table& summary) const {
    std::vector<Cell> cells{control_names[control], regions[region].name};
    const auto statistics = [&](const Jackknife::Sums& sums) -> std::vector<double> {
      const double* tally = &sums[tally_start(control, region)];
      const Shape shape(PowerSums::Map(tally + power_sums));
      return {control * sums[failed_sum] / sums[fixation_sum],
              tally[point_sum] / (sums[fixation_sum] * options_.points),
              tally[power_sums] / tally[point_sum],
              shape.mean_deg,
              shape.sd_deg,
              shape.kurtosis};
    };
    append_estimates(sums().estimate(statistics), cells);
    summary.add_row(cells);
  }

  ActiveHistogramOptions options_;
  int controls_;
  std::vector<MeasuredHistogram> measured_;
};

}  // namespace

Command histogram_command() {
  return stepped_command<ActiveHistogramOptions, ActiveHistogram>(
      {.name = "active histogram",
       .summary = "Disparities in the fovea and the periphery, under perfect fixation and under "
                  "the controller",
       .example = "--worlds 4 --fixations 5 --compare data/samples/disparity_histogram.csv"});
}

}  // namespace panum::active
