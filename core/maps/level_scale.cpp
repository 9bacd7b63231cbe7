#include "maps/level_scale.h"

#include "base/numbers.h"

#include <algorithm>

namespace nearscan {

namespace {

const double kDbmToDbuv = 90 + 10 * std::log10(kPortOhm);

class ScaleList {
public:
    explicit ScaleList(const ScanInfo& scan) : m_scan(scan) {}

    /// `offset` takes a layer and a frequency's index.
    LevelScale& add(const QString& id, const QString& name, const QString& unit,
                    const std::function<double(std::size_t, std::size_t)>& offset) {
        LevelScale& scale = m_scales.emplace_back(LevelScale{id, name, unit});
        scale.lowIsWorst = m_scan.values == ValueKind::Threshold;
        for (std::size_t layer = 0; layer < m_scan.layers(); ++layer) {
            auto& row = scale.offsetsDb.emplace_back(m_scan.frequencies.size());
            for (std::size_t f = 0; f < row.size(); ++f) {
                row[f] = offset(layer, f);
            }
        }
        return scale;
    }

    LevelScale& add(const QString& id, const QString& name, const QString& unit, double offset = 0) {
        return add(id, name, unit, [=](std::size_t, std::size_t) { return offset; });
    }

    [[nodiscard]] const std::vector<LevelScale>& scales() const { return m_scales; }

private:
    const ScanInfo& m_scan;
    std::vector<LevelScale> m_scales;
};

/// The probe of a scan as its scales need it.
struct Mounted {
    std::optional<Role> role;
    Component field = Component::Hy;
    double height = 0;
    std::vector<double> factorsDb;

    [[nodiscard]] QString name() const { return nameOf(field, kComponentNames); }
    [[nodiscard]] QString unit() const { return isMagnetic(field) ? "A/m" : "V/m"; }
};

void addComplex(const ScanInfo& scan, const Mounted& probe, ScaleList& list) {
    if (!scan.unit.isEmpty()) {
        const QString name = scan.quantity.isEmpty() ? Text::tr("Magnitude") : scan.quantity;
        list.add("raw", name, scan.unit == "1" ? "dB" : "dB(" + scan.unit + ')');
        list.add("linear", name, scan.unit == "1" ? QString() : scan.unit).linear = true;
        return;
    }
    list.add("raw", "|S21|", "dB");
    list.add("terminal", Text::tr("At the terminal for 1 W"), "V", toDb(kPortOhm) / 2).linear = true;
    if (probe.role == Role::Receiver) {
        const QString name = Text::tr("%1 for 1 V forward").arg(probe.name());
        const auto offset = [&](std::size_t, std::size_t f) { return -probe.factorsDb[f]; };
        list.add("field-db", name, "dB" + probe.unit(), offset);
        list.add("field", name, probe.unit(), offset).linear = true;
    }
}

void addLevels(const ScanInfo& scan, const Mounted& probe, ScaleList& list) {
    const QString name = scan.quantity.isEmpty() ? Text::tr("Level") : scan.quantity;
    if (scan.unit != "dBm" && scan.unit != "dBµV") {
        list.add("raw", name, scan.unit);
        return;
    }
    const auto dbuv = [&](std::size_t, std::size_t f) {
        return (scan.unit == "dBm" ? kDbmToDbuv : 0) + (f < scan.correctionDb.size() ? scan.correctionDb[f] : 0);
    };
    const auto dbm = [&](std::size_t layer, std::size_t f) { return dbuv(layer, f) - kDbmToDbuv; };
    const bool corrected = std::ranges::any_of(scan.correctionDb, [](double db) { return db != 0; });
    const QString atProbe = corrected ? Text::tr("At the probe") : name;
    if (scan.unit == "dBm") {
        list.add("dbm", atProbe, "dBm", dbm);
    }
    list.add("dbuv", atProbe, "dBµV", dbuv);
    if (scan.unit != "dBm") {
        list.add("dbm", atProbe, "dBm", dbm);
    }
    if (probe.role == Role::Receiver) {
        list.add("field-db", probe.name(), "dBµ" + probe.unit(),
                 [&](std::size_t layer, std::size_t f) { return dbuv(layer, f) - probe.factorsDb[f]; });
    }
    if (corrected) {
        list.add("raw", Text::tr("At the analyser"), scan.unit);
    }
}

void addThresholds(const ScanInfo& scan, const Mounted& probe, ScaleList& list) {
    list.add("raw", Text::tr("Threshold"), "dBm");
    if (probe.role != Role::Injector || scan.altitudesMm.empty()) {
        return;
    }
    std::vector<double> perMoment(scan.layers());
    std::ranges::transform(scan.altitudesMm, perMoment.begin(), [&](double altitude) {
        return peakFieldInBoard(probe.field, scan.board, std::max(altitude * kMillimetre + probe.height, 1e-5));
    });
    constexpr double kDbmOfOneWatt = 30;
    const auto offset = [&](std::size_t layer, std::size_t f) {
        return probe.factorsDb[f] - kDbmOfOneWatt +
               toDb(perMoment[layer] * dipoleScale(probe.field, scan.frequencies[f]));
    };
    const QString name = Text::tr("Threshold in the board");
    list.add("field", name, probe.unit(), offset).linear = true;
    list.add("field-db", name, "dB" + probe.unit(), offset);
}

} // namespace

double LevelScale::level(double rawDb, std::size_t layer, std::size_t frequency) const {
    const double db = rawDb + offsetsDb.at(layer)[frequency];
    return linear ? fromDb(db) : db;
}

QString LevelScale::format(double level) const {
    if (!std::isfinite(level)) {
        return std::isnan(level) ? Text::tr("not measured") : Text::tr("passed at the highest power");
    }
    return ((linear ? QString::number(level, 'g', 4) : formatFixed(level, 2)) + ' ' + unit).trimmed();
}

std::vector<LevelScale> levelScales(const ScanInfo& scan) {
    Mounted probe;
    if (scan.probe) {
        probe = {scan.probe->kind.role, scan.component().value_or(probe.field), scan.probe->height,
                 scan.probe->factorsDbAt(scan.frequencies)};
    }
    ScaleList list(scan);
    if (scan.values == ValueKind::Complex) {
        addComplex(scan, probe, list);
    } else if (scan.values == ValueKind::Level) {
        addLevels(scan, probe, list);
    } else {
        addThresholds(scan, probe, list);
    }
    return list.scales();
}

LevelScale levelScale(const ScanInfo& scan, const QString& id) {
    const auto scales = levelScales(scan);
    const auto found = std::ranges::find(scales, id, &LevelScale::id);
    return found == scales.end() ? scales.front() : *found;
}

double rawLevel(ValueKind kind, std::span<const double> numbers, std::size_t index) {
    switch (kind) {
    case ValueKind::Complex:
        return toDb({numbers[2 * index], numbers[2 * index + 1]});
    case ValueKind::Level:
        return numbers[index];
    default:
        return numbers[2 * index + 1] >= kFailed ? numbers[2 * index] : kInfinity;
    }
}

} // namespace nearscan
