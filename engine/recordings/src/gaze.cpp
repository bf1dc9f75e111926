#include "panum/recordings/gaze.hpp"

#include <Eigen/Geometry>
#include <algorithm>
#include <cmath>
#include <numeric>

#include "panum/core/error.hpp"
#include "panum/core/text.hpp"
#include "panum/core/units.hpp"

namespace panum::recordings {
namespace {

using Names = TableReader::Names;

// Far enough to stand for infinity, and small enough to be squared.
constexpr double max_coordinate = 1e100;
constexpr double metres_per_millimetre = 1e-3;

Names axis_names(const std::string& stem, const std::string& unit = "") {
  return {stem + "_x" + unit, stem + "_y" + unit, stem + "_z" + unit};
}

Names pupil_names() {
  Names names{"confidence"};
  for (const char* stem : {"gaze_point_3d", "eye_center0_3d", "eye_center1_3d"}) {
    for (const std::string& name : axis_names(stem)) names.push_back(name);
  }
  return names;
}

// Whether two eye centres, in the scene camera's frame, could be those of the camera's wearer.
bool plausible_eyes(const Eigen::Vector3d& between) {
  const double distance = between.norm();
  return distance >= 0.02 && distance <= 0.1 &&
         std::abs(between.x()) >= distance * std::cos(radians(45));
}

// The eye centres fix the head's x axis. No export says how the camera is pitched on the head, so
// straight ahead is the direction nearest to the camera's own.
Eigen::Matrix3d head_from_camera(const Eigen::Vector3d& between) {
  // Eye 0 is the right one, unless the eye cameras were swapped; their places tell.
  const Eigen::Vector3d right = (between.x() > 0 ? between : -between).normalized();
  const Eigen::Vector3d down = Eigen::Vector3d::UnitZ().cross(right).normalized();
  Eigen::Matrix3d rotation;
  rotation << right.transpose(), down.transpose(), right.cross(down).transpose();
  return rotation;
}

}  // namespace

void GazeOptions::describe(Parameters& parameters) {
  parameters.add("gaze", file,
                 {.help = "Recorded fixations to use instead of simulated ones: a table of "
                          "fixation_x, fixation_y, fixation_z, or a Pupil Labs export"});
  describe_thresholds(parameters);
}

void GazeOptions::describe_thresholds(Parameters& parameters) {
  parameters.add("min-confidence", min_confidence,
                 {.help = "Least confidence of a usable row in a Pupil Labs export",
                  .min = 0,
                  .max = 1,
                  .source = "Pupil Labs' advice"});
  parameters.add("min-distance", min_distance_m,
                 {.help = "Nearest plausible fixation, from midway between the eyes",
                  .unit = "m",
                  .min = 0.001,
                  .max = 100,
                  .source = "about the near point of convergence"});
}

void describe_recorded_eyes(Parameters& parameters, EyeOptions& eyes,
                            std::optional<double>& interocular_m) {
  eyes.describe(parameters);
  About interocular = parameters.at("interocular").about;
  interocular.help =
      "Distance between the eyes; if not given, as the gaze records it, or else 0.065";
  parameters.remove("interocular");
  parameters.add("interocular", interocular_m, interocular);
}

std::string_view status_name(GazeStatus status) {
  constexpr std::string_view names[] = {"ok",
                                        "monocular",
                                        "low confidence",
                                        "missing value",
                                        "implausible eye centres",
                                        "behind the eyes",
                                        "too near the eyes"};
  return names[static_cast<std::size_t>(status)];
}

std::size_t GazeCounts::total() const {
  return std::accumulate(rows_.begin(), rows_.end(), std::size_t{0});
}

Table GazeCounts::table() const {
  Table table("gaze", {"status", "rows"});
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    table.add_row({status_name(static_cast<GazeStatus>(i)), rows_[i]});
  }
  return table;
}

std::string GazeCounts::summary() const {
  Names causes;
  for (std::size_t i = 1; i < rows_.size(); ++i) {
    if (rows_[i] == 0) continue;
    causes.push_back(format_text("{} {}", rows_[i], status_name(static_cast<GazeStatus>(i))));
  }
  return format_text("{} of {} rows of gaze are usable{}{}", (*this)[GazeStatus::ok], total(),
                     causes.empty() ? "" : "; ", join(causes, ", "));
}

GazeReader::GazeReader(const GazeOptions& options)
    : options_(checked(options)),
      table_(options.file, axis_names("fixation"), {axis_names("fixation", "_m"), pupil_names()}) {
  if (const auto columns = find_columns("fixation")) {
    fixation_ = *columns;
    return;
  }
  fixation_ = find_columns("gaze_point_3d").value();
  pupil_ = {table_.column("confidence"), find_columns("eye_center0_3d").value(),
            find_columns("eye_center1_3d").value()};
}

// Nothing if the table has none of the three columns; refused if it has only some.
std::optional<GazeReader::Columns> GazeReader::find_columns(const std::string& stem) const {
  const auto present = [this](const Names& names) {
    return std::count_if(names.begin(), names.end(),
                         [this](const std::string& name) { return table_.find(name); });
  };
  Names names = axis_names(stem);
  if (present(axis_names(stem, "_m")) > present(names)) names = axis_names(stem, "_m");
  if (present(names) == 0) return std::nullopt;
  return Columns{table_.column(names[0]), table_.column(names[1]), table_.column(names[2])};
}

bool GazeReader::read_points() {
  point_ = find_columns("point");
  return point_.has_value();
}

std::optional<Eigen::Vector3d> GazeReader::vector_at(const Columns& columns) const {
  Eigen::Vector3d vector;
  for (int axis = 0; axis < 3; ++axis) {
    vector[axis] = table_.number_or_missing(columns[axis]);
    if (std::abs(vector[axis]) > max_coordinate) {
      table_.refuse(columns[axis], format_text("is beyond the limit of {:g}", max_coordinate));
    }
  }
  if (vector.hasNaN()) return std::nullopt;
  return vector;
}

GazeRow GazeReader::table_row() const {
  const auto fixation = vector_at(fixation_);
  if (!fixation) return {GazeStatus::missing};
  return {GazeStatus::ok, *fixation};
}

GazeRow GazeReader::pupil_row(const PupilColumns& columns) const {
  const auto target = vector_at(fixation_);
  const auto first = vector_at(columns.first_eye);
  const auto second = vector_at(columns.second_eye);
  const double confidence = table_.number_or_missing(columns.confidence);
  if (first.has_value() != second.has_value()) return {GazeStatus::monocular};
  if (confidence < options_.min_confidence) return {GazeStatus::low_confidence};
  if (!target || !first || !second || std::isnan(confidence)) return {GazeStatus::missing};

  const Eigen::Vector3d between = (*first - *second) * metres_per_millimetre;
  if (!plausible_eyes(between)) return {GazeStatus::implausible_eyes};
  const Eigen::Vector3d from_head = (*target - (*first + *second) / 2) * metres_per_millimetre;
  return {GazeStatus::ok, head_from_camera(between) * from_head, between.norm()};
}

std::optional<GazeRow> GazeReader::next() {
  if (!table_.next_row()) return std::nullopt;
  GazeRow row = pupil_ ? pupil_row(*pupil_) : table_row();
  if (point_) row.point = vector_at(*point_);
  if (row.status == GazeStatus::ok) {
    if (row.fixation.norm() < options_.min_distance_m) row.status = GazeStatus::too_near;
    if (row.fixation.z() <= 0) row.status = GazeStatus::behind;
  }
  counts_.add(row.status);
  return row;
}

GazeRecording read_gaze(const GazeOptions& options) {
  GazeReader reader(options);
  GazeRecording recording;
  std::vector<double> interoculars;
  while (const auto row = reader.next()) {
    if (row->status != GazeStatus::ok) continue;
    recording.fixations.push_back(row->fixation);
    if (row->interocular_m) interoculars.push_back(*row->interocular_m);
  }
  recording.counts = reader.counts();
  if (recording.fixations.empty()) {
    throw InputError(format_text("{}: {}", quote(options.file.name()), recording.counts.summary()));
  }
  if (!interoculars.empty()) {
    const auto middle = interoculars.begin() + interoculars.size() / 2;
    std::nth_element(interoculars.begin(), middle, interoculars.end());
    recording.interocular_m = *middle;
  }
  return recording;
}

}  // namespace panum::recordings
