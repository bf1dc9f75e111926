// `panum active map`: the median disparity at each place in the visual field, under perfect
// fixation.
#include <algorithm>
#include <cmath>
#include <vector>

#include "ensemble.hpp"
#include "studies.hpp"

namespace panum::active {
namespace {

constexpr int steps_per_radius = 8;

// Medians come from histograms, so memory is flat. Bins are even in asinh(disparity / knee): 0.002°
// wide near zero, and a tenth of the disparity far from it. They reach beyond ±200°.
constexpr int median_bins = 200;
constexpr double knee_deg = 0.02;
constexpr double bins_per_unit = 10;

int median_bin(double disparity) {
  const double place =
      median_bins / 2.0 + bins_per_unit * std::asinh(degrees(disparity) / knee_deg);
  return std::clamp(static_cast<int>(place), 0, median_bins - 1);
}

double median_deg(const double* counts) {
  double left = Eigen::ArrayXd::Map(counts, median_bins).sum() / 2;
  if (left == 0) return missing;
  int bin = 0;
  while (counts[bin] < left) left -= counts[bin++];
  return knee_deg * std::sinh((bin + left / counts[bin] - median_bins / 2.0) / bins_per_unit);
}

struct MedianMapOptions {
  TrialOptions trial = {.tour = {}, .observer = {}, .weights = {}, .control = Control::perfect};
  int worlds = 200;
  double radius_deg = 20;

  void describe(Parameters& parameters) {
    describe_worlds(parameters, worlds);
    parameters.add("map-radius", radius_deg,
                   {.help = "Eccentricity of the map's rim", .unit = "deg", .min = 1, .max = 90});
    trial.observer.eyes.describe(parameters);
    trial.tour.describe(parameters);
  }
};

// A square grid within the unit disc.
std::vector<Eigen::Vector2d> map_places() {
  std::vector<Eigen::Vector2d> places;
  for (int y = -steps_per_radius; y <= steps_per_radius; ++y) {
    for (int x = -steps_per_radius; x <= steps_per_radius; ++x) {
      if (std::hypot(x, y) < steps_per_radius + 0.5)
        places.emplace_back(Eigen::Vector2d(x, y) / steps_per_radius);
    }
  }
  return places;
}

class MedianMap : public Ensemble {
 public:
  explicit MedianMap(const MedianMapOptions& options)
      : Ensemble(options.trial, options.worlds,
                 static_cast<Eigen::Index>(map_places().size()) * 2 * median_bins),
        options_(options) {}

  [[nodiscard]] Result result() const override {
    const std::vector<Estimate> medians = sums().estimate([&](const Jackknife::Sums& sums) {
      std::vector<double> values(2 * places_.size());
      for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = median_deg(sums.data() + i * median_bins);
      return values;
    });
    Table table("map", {"x_deg", "y_deg", "median_h_deg", "ci95_median_h_deg", "median_v_deg",
                        "ci95_median_v_deg"});
    for (std::size_t place = 0; place < places_.size(); ++place) {
      std::vector<Cell> cells{options_.radius_deg * places_[place].x(),
                              options_.radius_deg * places_[place].y()};
      append_estimates({medians[2 * place], medians[2 * place + 1]}, cells);
      table.add_row(cells);
    }
    return {.tables = {table}};
  }

 private:
  void measure(const Tour& tour, Jackknife::Sums& sums) const override {
    for (int fixation = 0; fixation < options_.trial.tour.fixations; ++fixation) {
      const Eyes eyes = fixate(tour.target(fixation), options_.trial.observer.eyes);
      const Eye middle = cyclopean(eyes);
      for (std::size_t place = 0; place < places_.size(); ++place) {
        const auto point = binocular_point(
            tour.world(), eyes, middle.direction(radians(options_.radius_deg) * places_[place]));
        if (!point) continue;
        const Eigen::Vector2d disparity = eyes.disparity(*point);
        double* counts = sums.data() + place * 2 * median_bins;
        ++counts[median_bin(disparity.x())];
        ++counts[median_bins + median_bin(disparity.y())];
      }
    }
  }

  MedianMapOptions options_;
  std::vector<Eigen::Vector2d> places_ = map_places();
};

}  // namespace

Command map_command() {
  return stepped_command<MedianMapOptions, MedianMap>(
      {.name = "active map",
       .summary = "The median disparity over the visual field, with or without a ground",
       .example = "--ground 1.6 --dmax 10 --worlds 20"});
}

}  // namespace panum::active
