#pragma once

#include "fields/dipoles.h"
#include "files/json_reader.h"
#include "maps/findings.h"
#include "project/notes.h"

namespace nearscan {

/// A scan with an injector, as the response to a dipole of unit moment. That of a threshold scan is the inverse of the
/// moment at which the device failed, or passed at the highest power.
struct InjectionMap {
    Component dipole = Component::Ez;
    double height = 0; ///< of the dipole above the trace
    MapData map;       ///< with one channel
    bool fromThresholds = false;
    std::vector<bool> passed; ///< for each value of a threshold scan
};

/// One of a job's `scans`: a file with `dipole`, `moment` and `height_mm`, or a scan whose probe gives all three.
InjectionMap readInjectionMap(const JsonReader& json, Findings& findings, const QStringList& otherKeys = {});

/// A level that depends on frequency: a number, or the path of a table. Absent without the key.
std::optional<LimitLine> readLevelLine(const JsonReader& json, const QString& key);

} // namespace nearscan
