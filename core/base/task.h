#pragma once

#include "base/errors.h"

#include <cstddef>
#include <functional>
#include <stop_token>

namespace nearscan {

/// How long work is cancelled and watched. The default does neither.
struct Task {
    std::stop_token stop;
    std::function<void(double fraction)> onProgress;

    /// Throws Cancelled if a stop was asked for.
    void checkpoint() const;
    void report(double fraction) const;
    /// The same task, with its progress squeezed into part `index` of `count`.
    [[nodiscard]] Task part(std::size_t index, std::size_t count) const;
};

/// Calls work(0) to work(count - 1) on all cores, and passes on an exception of any of them.
void parallelFor(std::size_t count, const Task& task, const std::function<void(std::size_t)>& work);

} // namespace nearscan
