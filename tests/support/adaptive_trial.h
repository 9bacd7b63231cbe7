#pragma once

#include "support/test_bench.h"

namespace nearscan {

/// One map, scanned whole and then with a fifth of its points.
struct AdaptiveTrial {
    struct Errors {
        double rmsDb = 0;  ///< over the top 20 dB of the whole map
        double peakDb = 0; ///< of the highest point that was measured
    };
    Errors adaptive;
    Errors uniform; ///< an even grid of the same count, interpolated in the same way
    double share = 0;
};

/// The demo board, by each kind of scan, and the reference maps such as "bent-trace/Hx", replayed by the simulator.
QStringList adaptiveCases();
/// The errors are those of the worst frequency.
AdaptiveTrial runAdaptiveTrial(const QString& name);

} // namespace nearscan
