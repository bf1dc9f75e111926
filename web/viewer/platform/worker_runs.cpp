// The browser's runs: the page's end, then the worker's. page/runs.js carries their messages.
#include <emscripten/emscripten.h>

#include <map>
#include <utility>

#include "panum/core/error.hpp"
#include "platform/bridge.hpp"
#include "platform/host.hpp"
#include "platform/parcel.hpp"

namespace panum::viewer {
namespace {

struct Reply {
  std::string bytes;  ///< a report, or a fault's text
  bool is_fault = false;
};

std::map<int, Reply> replies;  // by run; one that has ended gets none

class WorkerRun : public Run {
 public:
  explicit WorkerRun(const Order& order) { ask(pack(order)); }
  ~WorkerRun() override {
    replies.erase(id_);
    call_page("endRun", std::to_string(id_));
  }

  std::optional<Report> take_report() override {
    const auto reply = replies.extract(id_);
    if (reply.empty()) {
      ask("");  // again, to say that it is still in sight
      return std::nullopt;
    }
    if (reply.mapped().is_fault) throw InputError(reply.mapped().bytes);
    Report report = unpack_report(reply.mapped().bytes);
    if (!report.is_last()) ask("");
    return report;
  }

 private:
  void ask(const std::string& order) const { call_page("askRun", std::to_string(id_), order); }

  inline static int started = 0;
  int id_ = ++started;
};

std::map<int, Reporter> reporters;

}  // namespace

std::unique_ptr<Run> host::start_run(Order order) { return std::make_unique<WorkerRun>(order); }

extern "C" {

EMSCRIPTEN_KEEPALIVE bool panum_take_report(int run, const char* bytes, int size) {
  return answer([&] {
    replies[run] = {std::string(bytes, size)};
    return "";
  });
}

EMSCRIPTEN_KEEPALIVE bool panum_take_fault(int run, const char* text) {
  replies[run] = {text, true};
  return true;
}

/// Only a run's first request has an order.
EMSCRIPTEN_KEEPALIVE bool panum_next_report(int run, const char* order, int size) {
  return answer_in_bytes([&] {
    if (size > 0) reporters.emplace(run, unpack_order(std::string_view(order, size)));
    return pack(reporters.at(run).next_report());
  });
}

EMSCRIPTEN_KEEPALIVE bool panum_end_run(int run) {
  reporters.erase(run);
  return true;
}

}  // extern "C"
}  // namespace panum::viewer
