#include "panum/natural/commands.hpp"

#include "panum/natural/distances.hpp"
#include "panum/natural/histogram.hpp"
#include "panum/natural/projection.hpp"
#include "panum/natural/scanpath.hpp"
#include "panum/natural/spectrum.hpp"
#include "panum/natural/stripes.hpp"
#include "panum/natural/switching.hpp"
#include "panum/natural/visuomotor.hpp"
#include "panum/natural/zones.hpp"

namespace panum::natural {

std::vector<Command> commands() {
  return {
      ensemble_command<HistogramOptions, Histogram>(
          {.name = "natural histogram",
           .summary = "Histograms of horizontal and vertical disparity, over many worlds",
           .example = "--worlds 20 --strategy edges --interocular 0.02",
           .records_replay = true}),
      stepped_command<ScanpathOptions, Scanpath>(
          {.name = "natural scanpath",
           .summary = "Fixations in one world, with the eyes' postures and the disparities seen",
           .example = "--fixations 10",
           .records_replay = true}),
      instant_command<ProjectionOptions>(
          {.name = "natural projection",
           .summary = "A few points of one scene, followed to both retinae and on to V1",
           .example = "--points 5"},
          projection),
      ensemble_command<DistanceOptions, Distances>(
          {.name = "natural scene",
           .summary = "The distances of what is fixated and seen, beside the analytic laws",
           .example = "--worlds 20 --strategy centres"}),
      ensemble_command<SpectrumOptions, Spectrum>(
          {.name = "natural spectrum",
           .summary = "The power spectrum and correlation function of pictures of SphereWorld",
           .example = "--worlds 8 --picture-size 128"}),
      ensemble_command<StripeOptions, Stripes>(
          {.name = "natural stripes",
           .summary = "The ocular dominance stripes that make the wiring of V1 shortest",
           .example = "--world point --worlds 32 --dmax 3 --beta 2.65"}),
      ensemble_command<SwitchingOptions, Switching>(
          {.name = "natural switching",
           .summary = "The eccentricity at which stripes turn circular, as one parameter varies",
           .example = "--world point --worlds 32 --vary interocular --values 0.02,0.065"}),
      ensemble_command<ZoneOptions, Zones>(
          {.name = "natural zones",
           .summary = "Stereoscopic search zones, with their density and area",
           .example = "--world point --dmax 1 --beta 0"}),
      ensemble_command<VisuomotorOptions, Visuomotor>(
          {.name = "natural visuomotor",
           .summary =
               "The motor term, the visual term and wire length over rising --betas and --mus",
           .example = "--world point --worlds 32 --betas 0,2.15"}),
  };
}

}  // namespace panum::natural
