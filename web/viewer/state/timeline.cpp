#include "state/timeline.hpp"

#include <algorithm>

namespace panum::viewer {
namespace {

constexpr double rest_before_looping_s = 1.5;
constexpr double longest_catch_up_s = 0.1;

int last_frame(const Exhibit& exhibit) { return std::max(exhibit.frame_count() - 1, 0); }

}  // namespace

void Timeline::stop_at(int wanted, const Exhibit& exhibit) {
  playing = false;
  frame = std::clamp(wanted, 0, last_frame(exhibit));
}

void Timeline::toggle(const Exhibit& exhibit) {
  playing = !playing;
  if (playing && frame >= last_frame(exhibit) && !exhibit.running()) frame = 0;
}

void Timeline::tick(const Exhibit& exhibit, double time) {
  const Pace pace = exhibit.pace();
  const int last = last_frame(exhibit);
  const bool complete = !exhibit.running() && exhibit.fault().empty() && last > 0;
  if (complete) frame = std::min(frame, last);
  if (stepped_at == 0) stepped_at = time;
  if (!playing || pace.frame_name == nullptr || !exhibit.caught_up()) return;

  const double waited = time - stepped_at;
  const double rate = pace.frames_per_second * speed;
  if (waited * rate < 1) return;
  if (frame < last) {
    const int due = static_cast<int>(std::min(waited, longest_catch_up_s) * rate);
    frame = std::min(frame + std::max(due, 1), last);
    stepped_at = time;
  } else if (complete && !pace.loops) {
    playing = false;
  } else if (complete && waited > rest_before_looping_s) {
    frame = 0;
    stepped_at = time;
  }
}

}  // namespace panum::viewer
