#pragma once

#include <functional>

namespace panum {

/// The number of processors that this process may use; 1 in the browser.
int available_threads();

/// Calls `work(index)` for each index in [0, count), on up to `threads` threads, in no fixed order.
/// For the same bytes on any number of threads, write to a slot per index and combine the slots in
/// order. If calls throw, the exception of the lowest index is rethrown.
void parallel_for(int count, int threads, const std::function<void(int)>& work);

}  // namespace panum
