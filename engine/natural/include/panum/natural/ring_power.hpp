#pragma once

#include <span>
#include <vector>

#include "panum/image/image.hpp"

namespace panum::natural {

/// The mean power of a square picture at 0, 1, 2 … cycles per picture, up to the Nyquist frequency,
/// through a Hann window. White noise has its variance at every frequency.
std::vector<double> ring_power(ImageView picture);

/// The slope of log power on log frequency from ring `first` to ring `last`. Every octave has the
/// same weight.
double spectral_slope(std::span<const double> power, int first, int last);

}  // namespace panum::natural
