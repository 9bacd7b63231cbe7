#include "calibration/factor_table.h"

#include "files/number_table.h"

#include <QFileInfo>

namespace nearscan {
namespace {

double toPerformanceDb(double value, FactorUnit unit) {
    switch (unit) {
    case FactorUnit::PerformanceDb:
        return value;
    case FactorUnit::PerformanceLinear:
        return toDb(value);
    case FactorUnit::AntennaDb:
        return -value;
    case FactorUnit::AntennaLinear:
        return -toDb(value);
    case FactorUnit::AntennaDbPicotesla:
        return toDb(kMu0 * 1e6) - value;
    default:
        return toDb(kEta0) - value;
    }
}

} // namespace

QString describe(FactorUnit unit, Component field) {
    const bool magnetic = isMagnetic(field);
    const QString performance = Text::tr("Performance factor (voltage / field), in %1");
    const QString antenna = Text::tr("Antenna factor (field / voltage), in %1");
    switch (unit) {
    case FactorUnit::PerformanceDb:
        return performance.arg(magnetic ? "dB(Ω·m)" : "dB(m)");
    case FactorUnit::PerformanceLinear:
        return performance.arg(magnetic ? "Ω·m" : "m");
    case FactorUnit::AntennaDb:
        return antenna.arg(magnetic ? "dB(S/m)" : "dB(1/m)");
    case FactorUnit::AntennaLinear:
        return antenna.arg(magnetic ? "S/m" : "1/m");
    case FactorUnit::AntennaDbPicotesla:
        return magnetic ? antenna.arg("dB(pT/µV)") : QString();
    default:
        return magnetic ? Text::tr("Antenna factor for the E field of a plane wave, in dB(1/m)") : QString();
    }
}

Probe importFactorTable(const FactorTable& table) {
    const Trace trace = readTrace(table.file, table.frequencyScale);
    const QString unitName = describe(table.unit, table.kind.field);
    if (unitName.isEmpty()) {
        throw InputError(Text::tr("This unit is for H probes only."));
    }
    Probe probe{.kind = table.kind,
                .height = table.height,
                .date = QDateTime::currentDateTimeUtc(),
                .origin = Text::tr("%1: %2").arg(QFileInfo(table.file).fileName(), unitName)};
    const bool linear = table.unit == FactorUnit::PerformanceLinear || table.unit == FactorUnit::AntennaLinear;
    for (std::size_t i = 0; i < trace.frequencies.size(); ++i) {
        const double value = trace.columns.front()[i];
        if (linear ? value <= 0 : std::abs(value) > 300) {
            throw InputError(Text::tr("%1: the value %2 cannot be in this unit. Is it the right one?")
                                 .arg(table.file, QString::number(value)));
        }
        if (trace.frequencies[i] >= 1) {
            probe.frequencies.push_back(trace.frequencies[i]);
            probe.factorDb.push_back(toPerformanceDb(value, table.unit));
        }
    }
    if (probe.frequencies.empty() || probe.frequencies.back() > 1e12) {
        throw InputError(Text::tr("%1: the frequencies are not between 1 Hz and 1 THz in this unit.").arg(table.file));
    }
    return probe;
}

} // namespace nearscan
