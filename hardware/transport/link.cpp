#include "transport/link.h"

#include <algorithm>
#include <thread>

namespace nearscan {
namespace {

constexpr std::chrono::milliseconds kSlice(10);

} // namespace

int Wait::sliceMs() const {
    if (stop.stop_requested()) {
        throw Cancelled();
    }
    return static_cast<int>(std::min<qint64>(deadline.remainingTime(), kSlice.count()));
}

void Wait::sleep() const {
    while (sliceMs() > 0 || !expired()) {
        std::this_thread::sleep_for(std::min<std::chrono::nanoseconds>(deadline.remainingTimeAsDuration(), kSlice));
    }
}

} // namespace nearscan
