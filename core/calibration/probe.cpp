#include "calibration/probe.h"

#include "base/numbers.h"

#include <algorithm>

namespace nearscan {

Sensor ProbeKind::sensorOverStructure() const {
    Component seen = field;
    if (axisOf(field) == 0) {
        seen = isMagnetic(field) ? Component::Hy : Component::Ey;
    }
    return {.component = seen, .radius = isMagnetic(field) ? loopDiameter / 2 : 0};
}

double CalibrationRecord::spreadDb(std::size_t frequency) const {
    Interval range{kInfinity, -kInfinity};
    for (const MeasurementRecord& measurement : measurements) {
        if (!measurement.factorDb.empty()) {
            range.low = std::min(range.low, measurement.factorDb[frequency]);
            range.high = std::max(range.high, measurement.factorDb[frequency]);
        }
    }
    return std::max(range.size(), 0.0);
}

Interval Probe::usableRange() const {
    const Interval table{frequencies.front(), frequencies.back()};
    const Interval valid = validRange.value_or(table);
    return {std::max(table.low, valid.low), std::min(table.high, valid.high)};
}

std::vector<double> Probe::factorsDbAt(std::span<const double> wanted) const {
    std::vector<double> logarithms(frequencies.size());
    std::ranges::transform(frequencies, logarithms.begin(), [](double frequency) { return std::log(frequency); });
    std::vector<double> factors(wanted.size());
    std::ranges::transform(wanted, factors.begin(),
                           [&](double frequency) { return interpolate(logarithms, factorDb, std::log(frequency)); });
    return factors;
}

std::vector<Complex> Probe::factorsAt(std::span<const double> wanted) const {
    std::vector<double> phase(frequencies.size());
    std::ranges::transform(phaseDeg, phase.begin(), [](double degrees) { return degrees * kDegree; });
    phase = unwrapped(phase);
    std::vector<Complex> factors(wanted.size());
    std::ranges::transform(factorsDbAt(wanted), wanted, factors.begin(), [&](double db, double frequency) {
        return std::polar(fromDb(db), interpolate(frequencies, phase, frequency));
    });
    return factors;
}

QString Probe::rangeWarning(Interval band) const {
    const Interval usable = usableRange();
    if (band.low >= usable.low * (1 - 1e-6) && band.high <= usable.high * (1 + 1e-6)) {
        return {};
    }
    return Text::tr("The sweep (%1) goes outside the valid range of the probe \"%2\" (%3). Calibrated values cannot "
                    "be trusted there.")
        .arg(formatBand(band), kind.name, formatBand(usable));
}

QString heightName(Role role) {
    return role == Role::Receiver ? "h_eff" : "h_inj";
}

QString factorName(Role role) {
    return role == Role::Receiver ? Text::tr("PF") : Text::tr("Moment at 1 W");
}

QString factorUnit(const ProbeKind& kind) {
    if (kind.role == Role::Injector) {
        return isMagnetic(kind.field) ? "dB(A·m²)" : "dB(A·m)";
    }
    return isMagnetic(kind.field) ? "dB(Ω·m)" : "dB(m)";
}

QString describe(const SweepRecord& sweep) {
    switch (sweep.verdict) {
    case Verdict::Used:
        return sweep.noisyPoints == 0 ? Text::tr("used")
                                      : Text::tr("used, less its points in the noise (%1)").arg(sweep.noisyPoints);
    case Verdict::Excluded:
        return Text::tr("left out on request");
    case Verdict::WrongAltitude:
        return Text::tr("left out: wrong altitude? It reads as at %1 mm")
            .arg(formatFixed(sweep.impliedAltitude / kMillimetre, 2));
    case Verdict::Touched:
        return Text::tr("left out: the probe seems to have touched the board");
    case Verdict::Noise:
        return Text::tr("left out: it is in the noise");
    default:
        return Text::tr("left out: it disagrees with the other sweeps");
    }
}

QString describe(const MeasurementRecord& measurement) {
    if (!measurement.structure) {
        return Text::tr("Facing the receiver \"%1\"").arg(measurement.receiver);
    }
    const QString structure = describe(*measurement.structure);
    return measurement.offsetY == 0
               ? structure
               : Text::tr("%1, %2 mm to the side").arg(structure, formatNumber(measurement.offsetY / kMillimetre));
}

QString describe(UncertaintySource source) {
    const QStringList names{Text::tr("Zero of altitude"),
                            Text::tr("Repeatability of altitude"),
                            Text::tr("Sideways position"),
                            Text::tr("Dimensions of the structure"),
                            Text::tr("Permittivity"),
                            Text::tr("Calibration of the receiver"),
                            Text::tr("VNA"),
                            Text::tr("Noise"),
                            Text::tr("Field model")};
    return names.at(static_cast<qsizetype>(source));
}

} // namespace nearscan
