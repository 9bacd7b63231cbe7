#pragma once

#include "calibration/probe.h"

namespace nearscan {

/// What the second column of a maker's table holds. The user must say: the numbers alone cannot.
enum class FactorUnit {
    PerformanceDb,     ///< voltage / field, in dB(m) or dB(Ω·m)
    PerformanceLinear, ///< the same in m or Ω·m
    AntennaDb,         ///< field / voltage, in dB(1/m) or dB(S/m)
    AntennaLinear,
    AntennaDbPicotesla, ///< of a H probe, in dB(pT/µV)
    AntennaDbElectric,  ///< of a H probe, as the E field of a plane wave, in dB(1/m)
};

/// Empty if the unit does not apply to this field.
QString describe(FactorUnit unit, Component field);

struct FactorTable {
    QString file;
    FactorUnit unit = FactorUnit::AntennaDb;
    double frequencyScale = 1e6; ///< Hz; for a table whose header states no unit
    ProbeKind kind;
    double height = 0;
};

/// Throws InputError.
Probe importFactorTable(const FactorTable& table);

} // namespace nearscan
