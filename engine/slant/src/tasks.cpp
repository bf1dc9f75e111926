#include "panum/slant/tasks.hpp"

#include <algorithm>
#include <atomic>
#include <thread>

#include "panum/core/parallel.hpp"

namespace panum::slant {

void OrderedTasks::advance(int threads, const Step& compute, const Step& hand_in) {
  const int end = std::min(count_, next_ + (threads == 1 ? 1 : 40 * threads));
  std::atomic<int> unclaimed = next_;
  std::atomic<int> turn = next_;
  std::atomic<bool> failed = false;
  parallel_for(std::min(threads, end - next_), threads, [&](int worker) {
    try {
      for (int task = unclaimed++; task < end; task = unclaimed++) {
        compute(task, worker);
        // The tasks are of equal length, so the wait is shorter than a sleep would be.
        while (turn != task) {
          if (failed) return;
          std::this_thread::yield();
        }
        hand_in(task, worker);
        ++turn;
      }
    } catch (...) {
      failed = true;
      throw;
    }
  });
  next_ = end;
}

}  // namespace panum::slant
