// What the exhibits of the natural study share.
#pragma once

#include <string_view>
#include <vector>

#include "state/exhibit.hpp"

namespace panum::viewer {

class SurveyExhibit : public Exhibit {
 protected:
  /// Leaves out the flags for shards and recordings, which a link cannot carry.
  explicit SurveyExhibit(std::string_view command, Query fixed = {});

  /// Those of the world and the eyes, and then `more`.
  static std::vector<Control> survey_controls(const std::vector<Control>& more);

  Job& survey;
};

}  // namespace panum::viewer
