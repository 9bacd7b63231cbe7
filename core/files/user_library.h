#pragma once

#include "calibration/probe.h"
#include "jobs/bench.h"

// What a user keeps between projects, as ordinary files in their data folder.
namespace nearscan {

/// "probes", "benches" or "profiles" under the user's data folder, or under NEARSCAN_DATA if that is set.
QString userFolder(const QString& name);

/// A path in the folder that no file has yet, from any name that a user may give.
QString unusedPath(const QString& folder, const QString& name, const QString& suffix);

template <typename Value>
struct Shelf {
    struct Entry {
        QString path;
        Value value;
    };
    std::vector<Entry> entries;
    QStringList problems; ///< one message for each file that could not be read
};

/// By name, the newest calibration first.
Shelf<Probe> savedProbes();
/// Never replaces one, so that every date stays. Returns the path.
QString saveToLibrary(const Probe& probe);

Shelf<Bench> savedBenches();
/// Replaces the bench of the same name. Returns the path.
QString saveToLibrary(const Bench& bench);

} // namespace nearscan
