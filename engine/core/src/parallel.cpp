#include "panum/core/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

#ifdef __linux__
#include <sched.h>
#endif

namespace panum {

int available_threads() {
#ifdef __linux__
  // A cluster job is often confined to a few of the node's processors.
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
  return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

void parallel_for(int count, [[maybe_unused]] int threads, const std::function<void(int)>& work) {
  std::atomic<int> next = 0;
  std::mutex failure_lock;
  int failed_index = count;
  std::exception_ptr failure;
  const auto take_work = [&] {
    for (int index = next++; index < count; index = next++) {
      try {
        work(index);
      } catch (...) {
        next = count;
        const std::lock_guard lock(failure_lock);
        if (index < failed_index) {
          failed_index = index;
          failure = std::current_exception();
        }
      }
    }
  };

  std::vector<std::thread> workers;
#ifndef __EMSCRIPTEN__
  try {
    while (static_cast<int>(workers.size()) < std::min(threads, count) - 1) {
      workers.emplace_back(take_work);
    }
  } catch (const std::exception&) {
    // The system has no more threads to give; fewer reach the same result.
  }
#endif
  take_work();
  for (std::thread& worker : workers) worker.join();
  if (failure) std::rethrow_exception(failure);
}

}  // namespace panum
