#include "platform/bridge.hpp"

#include <emscripten/emscripten.h>

#include "state/run.hpp"

// clang-format off
EM_JS(void, panum_call_page, (const char* name, const char* text, const char* bytes, int size), {
  Module.page[UTF8ToString(name)](UTF8ToString(text), HEAPU8.slice(bytes, bytes + size));
})
EM_JS(void, panum_answer, (const char* text), { Module.answer = UTF8ToString(text); })
EM_JS(void, panum_answer_bytes, (const char* bytes, int size), {
  Module.answer = HEAPU8.slice(bytes, bytes + size);
})
// clang-format on

namespace panum::viewer {
namespace {

bool succeeds(const std::function<void()>& work) {
  try {
    work();
    return true;
  } catch (const std::exception& error) {
    panum_answer(fault_text(error).c_str());
    return false;
  }
}

}  // namespace

void call_page(const char* name, const std::string& text, const std::string& bytes) {
  panum_call_page(name, text.c_str(), bytes.data(), static_cast<int>(bytes.size()));
}

bool answer(const std::function<std::string()>& work) {
  return succeeds([&] { panum_answer(work().c_str()); });
}

bool answer_in_bytes(const std::function<std::string()>& work) {
  return succeeds([&] {
    const std::string bytes = work();
    panum_answer_bytes(bytes.data(), static_cast<int>(bytes.size()));
  });
}

}  // namespace panum::viewer
