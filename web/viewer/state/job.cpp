#include "state/job.hpp"

#include <algorithm>
#include <utility>

#include "panum/catalog/catalog.hpp"
#include "panum/core/error.hpp"
#include "panum/core/text.hpp"
#include "state/clock.hpp"

namespace panum::viewer {
namespace {

// A partial result is copied and drawn, so it is collected no more often than the eye needs. The
// period is in time worked: where drawing is slow, most frames still go to the engine.
constexpr double collection_period_s = 0.06;

std::string shell_word(std::string_view text) {
  constexpr std::string_view plain =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+,-./_";
  if (text.find_first_not_of(plain) == std::string_view::npos) return std::string(text);
  std::string word = "'";
  for (const char letter : text) word += letter == '\'' ? "'\\''" : std::string(1, letter);
  return word + "'";
}

const InputFile& named_file(const std::vector<InputFile>& files, std::string_view name) {
  for (const InputFile& file : files) {
    if (file.name() == name) return file;
  }
  throw InputError(format_text("the file {} was not given", quote(name)));
}

}  // namespace

Job::Job(std::string_view command, const Query& fixed)
    : command_(command), fixed_(fixed), setup_(find_command(command).set_up()) {
  for (const auto& [flag, value] : fixed) {
    const Parameter& parameter = parameters().at(flag);
    if (!value.empty()) parameter.set(value);
  }
}

bool Job::takes(std::string_view flag) const {
  return parameters().has(flag) &&
         std::none_of(fixed_.begin(), fixed_.end(),
                      [flag](const auto& entry) { return entry.first == flag; });
}

std::string Job::text(std::string_view flag) const { return parameters().at(flag).get(); }

double Job::number(std::string_view flag) const {
  return parse_number(text(flag)).value_or(missing);
}

bool Job::set(std::string_view flag, std::string_view value) {
  const std::string before = text(flag);
  parameters().at(flag).set(value);
  if (text(flag) == before) return false;
  restart();
  return true;
}

void Job::attach(std::string_view flag, InputFile file) {
  parameters().at(flag).attach(std::move(file));
  restart();
}

void Job::adopt(Replay replay) {
  for (const auto& [flag, value] : replay.parameters) {
    const Parameter& parameter = parameters().at(flag);
    if (!parameter.is_file()) {
      parameter.set(value);
    } else if (!value.empty()) {
      // A replay holds only the name, which the command line still needs.
      parameter.attach(InputFile::from_bytes(value, ""));
    }
  }
  if (replay.result.tables.empty()) throw InputError("it holds no table");
  halt();
  result_ = std::move(replay.result);
}

void Job::halt() {
  study_.reset();
  result_ = {};
  running_ = false;
  collection_due_ = false;
}

void Job::restart() {
  halt();
  running_ = true;
  uncollected_s_ = 0;
}

bool Job::advance() {
  if (!study_) {
    study_ = setup_.start();
    return false;
  }
  // Held here, so that a study that throws is dropped, and a retry starts afresh.
  std::unique_ptr<Study> study = std::move(study_);
  const bool collects = std::exchange(collection_due_, false);
  if (collects) {
    result_ = study->result();
    uncollected_s_ = 0;
    running_ = !study->done();
  } else {
    const double start = now();
    study->advance(1);
    uncollected_s_ += now() - start;
    collection_due_ =
        study->done() || result_.tables.empty() || uncollected_s_ > collection_period_s;
  }
  if (running_) study_ = std::move(study);
  return collects;
}

double Job::progress() const {
  if (!running_) return 1;
  return study_ ? study_->progress() : 0;
}

const Table& Job::table(std::string_view name) const {
  static const Table none;
  if (result_.tables.empty()) return none;
  return name.empty() ? result_.tables.front() : result_.table(name);
}

std::string Job::command_line() const {
  std::string line = "panum " + command_;
  for (const Parameter& parameter : parameters().all()) {
    const std::string value = parameter.get();
    if (value.empty() || value == parameter.default_text) continue;
    line += format_text(" --{} {}", parameter.name, shell_word(value));
  }
  return line;
}

void Job::copy_flags_to(const Parameters& fields) const {
  for (const Parameter& field : fields.all()) {
    if (!field.is_file() && parameters().has(field.name)) field.set(text(field.name));
  }
}

std::string compute_csv(std::string_view command, std::string_view flags,
                        const std::vector<InputFile>& files) {
  const Setup setup = find_command(command).set_up();
  std::vector<std::string_view> words = split(flags, ' ');
  words.erase(std::remove(words.begin(), words.end(), ""), words.end());
  for (std::size_t i = 0; i < words.size(); i += 2) {
    if (!words[i].starts_with("--") || i + 1 == words.size()) {
      throw InputError(format_text("{} is not a flag with a value", quote(words[i])));
    }
    const Parameter& parameter = setup.parameters.at(words[i].substr(2));
    if (parameter.is_file()) {
      parameter.attach(named_file(files, words[i + 1]));
    } else {
      parameter.set(words[i + 1]);
    }
  }
  return setup.start()->finish().tables.at(0).csv();
}

}  // namespace panum::viewer
