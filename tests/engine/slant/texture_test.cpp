#include "panum/slant/texture.hpp"

#include <catch_amalgamated.hpp>
#include <complex>

#include "panum/core/moments.hpp"
#include "panum/core/units.hpp"

namespace panum::slant {
namespace {

using Catch::Matchers::WithinAbs;
using Catch::Matchers::WithinRel;

// The amplitude spectrum of drawn textures, by a plain Fourier sum over one period of 60 px. The
// samples lie between the spline's knots.
class MeasuredSpectrum {
 public:
  static constexpr int period = 60;

  explicit MeasuredSpectrum(Texture texture) {
    const TextureSynthesiser synthesiser(TextureSpectrum(texture, {10, 10}));
    for (int index = 0; index < 400; ++index) {
      const TextureSheet sheet = synthesiser.draw(Random(1).fork(index));
      auto& values = sheets_.emplace_back();
      for (int at = 0; at < period * period; ++at) {
        values.push_back(sheet(at % period - 30.3, std::floor(1.0 * at / period) + 0.5));
      }
      variance.add(square(values[0]));
    }
  }

  /// At so many cycles per period, over its value at 0.1 cycles per pixel across the bars.
  [[nodiscard]] double at(int across, int along) const {
    return std::sqrt(power(across, along) / power(6, 0));
  }

  Moments variance;

 private:
  [[nodiscard]] double power(int across, int along) const {
    std::vector<std::complex<double>> wave(period * period);
    for (int at = 0; at < period * period; ++at) {
      const int cycles = across * (at % period) + along * (at / period);
      wave[at] = std::polar(1.0, 2 * pi * cycles / period);
    }
    double total = 0;
    for (const auto& values : sheets_) {
      std::complex<double> sum;
      for (int at = 0; at < period * period; ++at) sum += wave[at] * double{values[at]};
      total += std::norm(sum);
    }
    return total;
  }

  std::vector<std::vector<float>> sheets_;
};

// Three standard errors of a ratio of amplitudes from 400 textures.
auto about_amplitude(double expected) { return WithinRel(expected, 0.11); }

}  // namespace

TEST_CASE("Drawn textures have unit variance and the stated spectra", "[large]") {
  const Texture texture =
      GENERATE(Texture::broadband, Texture::bandpass, Texture::grating, Texture::ring);
  const MeasuredSpectrum spectrum(texture);
  CHECK_THAT(spectrum.variance.mean(), WithinAbs(1, 3 * spectrum.variance.standard_error()));
  if (texture == Texture::broadband) {
    // exp(−60.26 f²) − exp(−154.3 f²) has its peak of 0.3336 at f = 0.1.
    CHECK_THAT(spectrum.at(3, 0), about_amplitude(0.540));
    CHECK_THAT(spectrum.at(12, 0), about_amplitude(0.263));
  } else {
    // Half height an octave apart.
    CHECK_THAT(spectrum.at(4, 0), about_amplitude(0.5));
    CHECK_THAT(spectrum.at(8, 0), about_amplitude(0.5));
  }
  if (texture == Texture::grating) {
    CHECK(spectrum.at(6, 1) < 1e-5);
  } else if (texture == Texture::bandpass) {
    // Half height 30° to either side is at 6 tan 30° = 3.46 cycles.
    for (const int along : {-3, 4}) {
      CHECK_THAT(spectrum.at(6, along), about_amplitude(std::exp2(-square(along / 3.464))));
    }
  } else {
    CHECK_THAT(spectrum.at(0, 6), about_amplitude(1));
    CHECK_THAT(spectrum.at(4, -4), about_amplitude(0.99));
  }
}

TEST_CASE("The broadband waves sum to the autocorrelation of a difference of Gaussians") {
  const Waves waves = TextureSpectrum(Texture::broadband, {12, 35}).waves();
  const auto closed_form = [](double distance) {
    const double narrow = std::log(1.6) / (2.56 - 1) / square(0.1 * pi);
    const auto gaussian = [&](double variance) {
      return std::exp(-square(distance) / (2 * variance)) / variance;
    };
    return gaussian(2 * narrow) - 2 * gaussian(3.56 * narrow) + gaussian(5.12 * narrow);
  };
  Random random(2);
  for (int trial = 0; trial < 40; ++trial) {
    const double scale = trial < 30 ? 0.2 : 1;
    const double u = scale * random.uniform(-24, 24);
    const double v = scale * random.uniform(-70, 70);
    double sum = 0;
    for (std::size_t wave = 0; wave < waves.amplitude.size(); ++wave) {
      sum += square(waves.amplitude[wave]) *
             std::cos(2 * pi * (waves.frequency_u[wave] * u + waves.frequency_v[wave] * v));
    }
    CHECK_THAT(sum, WithinAbs(closed_form(std::hypot(u, v)) / closed_form(0), 1e-5));
  }
}

}  // namespace panum::slant
