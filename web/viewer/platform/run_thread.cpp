#include "platform/run_thread.hpp"

namespace panum::viewer {

class RunThread::ThreadRun : public Run {
 public:
  ThreadRun(RunThread& thread, Order order)
      : thread_(thread),
        reporter_(std::make_shared<Reporter>(std::move(order))),
        next_(thread.ask(reporter_)) {}

  std::optional<Report> take_report() override {
    if (next_.wait_for(std::chrono::seconds(0)) != std::future_status::ready) return std::nullopt;
    Report report = next_.get();
    if (!report.is_last()) next_ = thread_.ask(reporter_);
    return report;
  }

 private:
  RunThread& thread_;
  std::shared_ptr<Reporter> reporter_;
  std::future<Report> next_;
};

std::unique_ptr<Run> RunThread::start(Order order) {
  return std::make_unique<ThreadRun>(*this, std::move(order));
}

std::future<Report> RunThread::ask(const std::weak_ptr<Reporter>& reporter) {
  const std::scoped_lock lock(mutex_);
  requests_.emplace_back([reporter] {
    const std::shared_ptr<Reporter> wanted = reporter.lock();
    return wanted ? wanted->next_report() : Report{};
  });
  asked_.notify_one();
  return requests_.back().get_future();
}

void RunThread::serve(const std::stop_token& stop) {
  std::unique_lock lock(mutex_);
  while (asked_.wait(lock, stop, [this] { return !requests_.empty(); })) {
    std::packaged_task<Report()> request = std::move(requests_.front());
    requests_.pop_front();
    lock.unlock();
    request();
    lock.lock();
  }
}

}  // namespace panum::viewer
