// The desktop's runs, which take turns on one thread, and so share the weights that it has learned.
#pragma once

#include <condition_variable>
#include <deque>
#include <future>
#include <mutex>
#include <thread>

#include "state/run.hpp"

namespace panum::viewer {

class RunThread {
 public:
  /// The run's reports can be taken for as long as this lives.
  std::unique_ptr<Run> start(Order order);

 private:
  class ThreadRun;

  std::future<Report> ask(const std::weak_ptr<Reporter>& reporter);
  void serve(const std::stop_token& stop);

  std::mutex mutex_;
  std::condition_variable_any asked_;
  std::deque<std::packaged_task<Report()>> requests_;
  std::jthread thread_{[this](const std::stop_token& stop) { serve(stop); }};
};

}  // namespace panum::viewer
