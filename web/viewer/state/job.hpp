// One of the engine's commands, either run a slice at a time or read from a replay. Whatever is
// drawn from a job is therefore the same live and replayed.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "panum/core/command.hpp"
#include "panum/core/record.hpp"
#include "state/query.hpp"

namespace panum::viewer {

class Job {
 public:
  /// The `fixed` flags keep their values whatever is set later; an empty one keeps its default.
  explicit Job(std::string_view command, const Query& fixed = {});

  [[nodiscard]] const std::string& command() const { return command_; }
  [[nodiscard]] const Parameters& parameters() const { return setup_.parameters; }
  [[nodiscard]] bool takes(std::string_view flag) const;
  [[nodiscard]] std::string text(std::string_view flag) const;
  /// `missing` if the flag is unset.
  [[nodiscard]] double number(std::string_view flag) const;

  /// Starts again if the value is new, and says whether it was.
  bool set(std::string_view flag, std::string_view value);
  void attach(std::string_view flag, InputFile file);
  /// Takes a recorded run's parameters and tables, in place of running.
  void adopt(Replay replay);
  /// Leaves the job undone and empty until a flag changes.
  void halt();

  /// One slice of work: a step, or the making of tables. Says whether `result` has changed.
  bool advance();
  [[nodiscard]] bool running() const { return running_; }
  [[nodiscard]] double progress() const;

  [[nodiscard]] const Result& result() const { return result_; }
  /// The first table, or the one named. It has no columns until the first result is in.
  [[nodiscard]] const Table& table(std::string_view name = {}) const;

  /// What to type in a shell for the same result.
  [[nodiscard]] std::string command_line() const;

  /// A copy of the flags in the options struct of the command, or in one nested in it.
  template <typename Options>
  [[nodiscard]] Options options() const {
    Options copy;
    Parameters fields;
    copy.describe(fields);
    copy_flags_to(fields);
    return copy;
  }

 private:
  void restart();
  void copy_flags_to(const Parameters& fields) const;

  std::string command_;
  Query fixed_;
  Setup setup_;
  std::unique_ptr<Study> study_;
  Result result_;
  bool running_ = true;
  bool collection_due_ = false;
  double uncollected_s_ = 0;
};

/// The first table of a command, as CSV. `flags` is "--name value --name value", and a file flag
/// names one of `files`.
std::string compute_csv(std::string_view command, std::string_view flags,
                        const std::vector<InputFile>& files);

}  // namespace panum::viewer
