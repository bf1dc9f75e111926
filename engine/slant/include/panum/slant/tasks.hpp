#pragma once

#include <functional>

namespace panum::slant {

/// Numbered tasks that run side by side, and hand in their results in order. So sums have the same
/// bytes on any number of threads, and each thread needs room for only one result.
class OrderedTasks {
 public:
  /// `worker` is below the number of threads, and is the same in both calls for a task.
  using Step = std::function<void(int task, int worker)>;

  explicit OrderedTasks(int count = 0) : count_(count) {}

  /// Runs the next few: one on a single thread, and enough to be worth starting more threads.
  void advance(int threads, const Step& compute, const Step& hand_in);

  [[nodiscard]] bool done() const { return next_ == count_; }
  [[nodiscard]] double progress() const { return done() ? 1 : 1.0 * next_ / count_; }

 private:
  int count_;
  int next_ = 0;
};

}  // namespace panum::slant
