// The C++ side of page/bridge.js.
#pragma once

#include <functional>
#include <string>

namespace panum::viewer {

void call_page(const char* name, const std::string& text = "", const std::string& bytes = "");

/// Runs `work`, and answers JavaScript with its text, or with the fault and false.
bool answer(const std::function<std::string()>& work);
/// Likewise, with bytes.
bool answer_in_bytes(const std::function<std::string()>& work);

}  // namespace panum::viewer
