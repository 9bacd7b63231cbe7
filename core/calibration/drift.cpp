#include "calibration/drift.h"

#include <algorithm>

namespace nearscan {

Drift compare(const Probe& later, const Probe& earlier) {
    if (factorUnit(later.kind) != factorUnit(earlier.kind)) {
        throw InputError(Text::tr("These probes cannot be compared: one is in %1, the other in %2.")
                             .arg(factorUnit(later.kind), factorUnit(earlier.kind)));
    }
    Drift drift{.heightChange = later.height - earlier.height};
    std::vector<double> both;
    std::ranges::set_union(later.frequencies, earlier.frequencies, std::back_inserter(both));
    std::ranges::copy_if(both, std::back_inserter(drift.frequencies), [&](double frequency) {
        return later.usableRange().contains(frequency) && earlier.usableRange().contains(frequency);
    });
    if (drift.frequencies.empty()) {
        throw InputError(Text::tr("These probes cannot be compared: their valid ranges share no frequency."));
    }
    std::ranges::transform(later.factorsDbAt(drift.frequencies), earlier.factorsDbAt(drift.frequencies),
                           std::back_inserter(drift.differenceDb), std::minus());
    if (!later.uncertaintyDb.empty() && !earlier.uncertaintyDb.empty()) {
        for (const double frequency : drift.frequencies) {
            drift.uncertaintyDb.push_back(
                std::hypot(interpolate(later.frequencies, later.uncertaintyDb, frequency),
                           interpolate(earlier.frequencies, earlier.uncertaintyDb, frequency)));
        }
    }
    const auto worst = std::ranges::max_element(drift.differenceDb, {}, [](double db) { return std::abs(db); });
    drift.worst = static_cast<std::size_t>(worst - drift.differenceDb.begin());
    return drift;
}

} // namespace nearscan
