#include "panum/natural/spectrum.hpp"

#include <algorithm>
#include <complex>
#include <unsupported/Eigen/FFT>

#include "panum/image/codec.hpp"
#include "panum/scene/sphere_scene.hpp"

namespace panum::natural {
namespace {

constexpr int first_fitted_ring = 4;  // the window blurs those below

// About mid-grey, the mean over all worlds: a picture's own mean would remove the widest structure.
double mean_product(ImageView picture, int lag) {
  double sum = 0;
  for (int y = 0; y + lag < picture.height; ++y) {
    for (int x = 0; x + lag < picture.width; ++x) {
      sum += (picture(x, y) - 0.5) * (picture(x + lag, y) + picture(x, y + lag) - 1.0);
    }
  }
  return sum / (2 * square(picture.width - lag));
}

}  // namespace

void SpectrumOptions::describe(Parameters& parameters) {
  spheres.describe(parameters);
  ensemble.describe(parameters);
  parameters.add("picture-size", size_px,
                 {.help = "Side of each picture", .unit = "px", .min = 32, .max = 2048});
  parameters.add("picture-field", field_deg,
                 {.help = "Angle across each picture", .unit = "deg", .min = 1, .max = 150});
  parameters.add("pixel-samples", samples_per_side,
                 {.help = "Rays along each side of a pixel", .min = 1, .max = 8});
  parameters.add_seed(seed);
}

std::vector<double> ring_power(ImageView picture) {
  const int size = picture.width;
  const int rings = size / 2 + 1;
  const Eigen::ArrayXd window =
      (Eigen::ArrayXd::LinSpaced(size, 0.5, size - 0.5) * (pi / size)).sin().square();
  double mean = 0;
  for (int y = 0; y < size; ++y) {
    for (int x = 0; x < size; ++x) mean += window[x] * window[y] * picture(x, y);
  }
  mean /= square(window.sum());

  Eigen::FFT<double> fft;
  std::vector<std::complex<double>> line(size);
  std::vector<std::complex<double>> rows(static_cast<std::size_t>(size) * size);
  for (int y = 0; y < size; ++y) {
    for (int x = 0; x < size; ++x) line[x] = window[x] * window[y] * (picture(x, y) - mean);
    fft.fwd(&rows[y * size], line.data(), size);
  }
  std::vector<double> power(rings);
  std::vector<int> members(rings);
  std::vector<std::complex<double>> column(size);
  // A real picture's spectrum is symmetric, so half of the columns are enough.
  for (int u = 0; u < rings; ++u) {
    for (int y = 0; y < size; ++y) line[y] = rows[y * size + u];
    fft.fwd(column.data(), line.data(), size);
    for (int v = 0; v < size; ++v) {
      const auto ring = std::lround(std::sqrt(square(u) + square(std::min(v, size - v))));
      if (ring >= rings) continue;
      const int copies = u == 0 ? 1 : 2;
      power[ring] += copies * std::norm(column[v]);
      members[ring] += copies;
    }
  }
  const double gain = square(window.square().sum());
  for (int ring = 0; ring < rings; ++ring) power[ring] /= members[ring] * gain;
  return power;
}

double spectral_slope(Sums power, int first, int last) {
  Eigen::ArrayXd frequency = Eigen::ArrayXd::LinSpaced(last - first + 1, first, last);
  const Eigen::ArrayXd weight = frequency.inverse() / frequency.inverse().sum();
  const Eigen::ArrayXd x = frequency.log() - (weight * frequency.log()).sum();
  const Eigen::ArrayXd y = Eigen::ArrayXd::Map(&power[first], frequency.size()).log();
  return (weight * x * y).sum() / (weight * x * x).sum();
}

Spectrum::Spectrum(const SpectrumOptions& options) : options_(options) {
  options_.spheres = SphereLaws(options.spheres).options();
  for (int lag = 1; lag <= options.size_px / 2; lag += (lag + 1) / 2) lags_px_.push_back(lag);
}

double Spectrum::focal_px(int size_px) const {
  return size_px / (2 * std::tan(radians(options_.field_deg) / 2));
}

Image Spectrum::picture(int index, int size_px) const {
  const FlatSpheres scene(SphereWorld(options_.spheres, 0, Random(options_.seed).fork(index)));
  const Camera camera{Eye(Eigen::Vector3d::Zero(), {}), focal_px(size_px), size_px, size_px};
  return render(scene, camera, options_.samples_per_side);
}

int Spectrum::most_detailed_world() const {
  constexpr int candidates = 12;
  constexpr int thumbnail_px = 32;
  std::vector<double> detail;
  detail.reserve(candidates);
  for (int index = 0; index < std::min(candidates, options_.ensemble.worlds); ++index) {
    detail.push_back(ring_power(picture(index, thumbnail_px).view())[thumbnail_px / 4]);
  }
  return static_cast<int>(std::max_element(detail.begin(), detail.end()) - detail.begin());
}

void Spectrum::add_world(int index, std::span<double> sums) const {
  const Image image = picture(index, options_.size_px);
  const std::vector<double> power = ring_power(image.view());
  // The windowed mean is removed, so ring 0 is free to count the worlds.
  sums[0] += 1;
  for (int ring = 1; ring < rings(); ++ring) sums[ring] += power[ring];
  for (std::size_t i = 0; i < lags_px_.size(); ++i) {
    sums[rings() + i] += mean_product(image.view(), lags_px_[i]);
  }
}

Result Spectrum::report(const Tally& tally) const {
  const int last_fitted_ring = options_.size_px / 4;
  const Estimate slope = tally.estimate(
      [&](Sums sums) { return spectral_slope(sums, first_fitted_ring, last_fitted_ring); });
  const Estimate whole_slope =
      tally.estimate([&](Sums sums) { return spectral_slope(sums, 1, rings() - 1); });
  // The fitted line passes through the weighted mean of the points.
  double log_scale = 0;
  double weight = 0;
  for (int ring = first_fitted_ring; ring <= last_fitted_ring; ++ring) {
    log_scale +=
        (std::log(tally.total()[ring] / tally.total()[0]) - slope.value * std::log(ring)) / ring;
    weight += 1.0 / ring;
  }
  Table spectrum("spectrum",
                 {"frequency_cycles_per_picture", "power", "ci95_power", "fitted_power"});
  for (int ring = 1; ring < rings(); ++ring) {
    const Estimate power = tally.mean(ring, 0);
    const bool fitted = ring >= first_fitted_ring && ring <= last_fitted_ring;
    spectrum.add_row(
        {ring, power.value, power.error,
         fitted ? std::exp(log_scale / weight + slope.value * std::log(ring)) : missing});
  }
  Table correlation("correlation", {"lag_px", "lag_deg", "correlation", "ci95_correlation"});
  for (std::size_t i = 1; i < lags_px_.size(); ++i) {
    const Estimate found = tally.mean(rings() + i, rings());
    correlation.add_row({lags_px_[i],
                         degrees(2 * std::atan(lags_px_[i] / (2 * focal_px(options_.size_px)))),
                         found.value, found.error});
  }
  Result result{
      .tables = {spectrum,
                 summary_table("summary", {{"slope", "", slope}, {"whole_slope", "", whole_slope}}),
                 correlation}};
  if (tally.complete()) {
    const Image shown = picture(most_detailed_world(), options_.size_px);
    result.attachments.push_back({"picture.png", encode_png(shown.view())});
  }
  return result;
}

}  // namespace panum::natural
