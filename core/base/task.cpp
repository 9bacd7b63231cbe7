#include "base/task.h"

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>
#include <vector>

namespace nearscan {

void Task::checkpoint() const {
    if (stop.stop_requested()) {
        throw Cancelled();
    }
}

void Task::report(double fraction) const {
    if (onProgress) {
        onProgress(fraction);
    }
}

Task Task::part(std::size_t index, std::size_t count) const {
    return {.stop = stop, .onProgress = [whole = *this, index, count](double fraction) {
                whole.report((static_cast<double>(index) + fraction) / static_cast<double>(count));
            }};
}

void parallelFor(std::size_t count, const Task& task, const std::function<void(std::size_t)>& work) {
    std::atomic<std::size_t> next = 0;
    const auto drain = [&](bool reports) {
        try {
            for (std::size_t index = next++; index < count; index = next++) {
                task.checkpoint();
                work(index);
                if (reports) {
                    task.report(static_cast<double>(index + 1) / static_cast<double>(count));
                }
            }
        } catch (...) {
            next = count;
            throw;
        }
    };
    std::vector<std::future<void>> helpers;
    for (std::size_t core = 1; core < std::min<std::size_t>(std::thread::hardware_concurrency(), count); ++core) {
        helpers.push_back(std::async(std::launch::async, drain, false));
    }
    drain(true);
    for (auto& helper : helpers) {
        helper.get();
    }
}

} // namespace nearscan
