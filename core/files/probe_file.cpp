#include "files/probe_file.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "jobs/structure_json.h"

#include <QFileInfo>

#include <algorithm>
#include <numeric>

namespace nearscan {
namespace {

/// The keys that differ between a receiver and an injector.
struct RoleKeys {
    QString height, heightUncertainty, factor, phase, uncertainty;
};

RoleKeys keysOf(Role role) {
    if (role == Role::Injector) {
        return {"h_inj_mm", "h_inj_uncertainty_mm", "moment", "moment_phase_deg", "moment_uncertainty_db"};
    }
    return {"h_eff_mm", "h_eff_uncertainty_mm", "pf_db", "pf_phase_deg", "pf_uncertainty_db"};
}

double toMm(double metres) {
    return tidyNumber(metres / kMillimetre);
}

/// PF is stored in decibels, a moment as it is.
std::vector<double> storedFactors(const Probe& probe) {
    std::vector<double> factors = probe.factorDb;
    if (probe.kind.role == Role::Injector) {
        std::ranges::transform(factors, factors.begin(), fromDb);
    }
    return factors;
}

/// Reads lists that have one value for each frequency, in ascending order of frequency.
class Columns {
public:
    explicit Columns(const JsonReader& json) {
        const auto frequencies = json.numbers("f_hz", kFrequencyRangeHz);
        m_order.resize(frequencies.size());
        std::iota(m_order.begin(), m_order.end(), 0);
        std::ranges::sort(m_order, {}, [&](std::size_t i) { return frequencies[i]; });
        if (m_order.size() > kMaxFrequencies ||
            std::ranges::adjacent_find(m_order, {}, [&](std::size_t i) { return frequencies[i]; }) != m_order.end()) {
            json.fail("f_hz", Text::tr("must hold at most %1 frequencies, each of them once.").arg(kMaxFrequencies));
        }
    }

    [[nodiscard]] std::vector<double> read(const JsonReader& json, const QString& key,
                                           Interval allowed = kAnyNumber) const {
        const auto given = json.numbers(key, allowed);
        if (given.size() != m_order.size()) {
            json.fail(key, Text::tr("has %1 values, but f_hz has %2.").arg(given.size()).arg(m_order.size()));
        }
        std::vector<double> sorted(given.size());
        std::ranges::transform(m_order, sorted.begin(), [&](std::size_t i) { return given[i]; });
        return sorted;
    }

    [[nodiscard]] std::vector<double> readOptional(const JsonReader& json, const QString& key) const {
        return json.has(key) ? read(json, key) : std::vector<double>();
    }

private:
    std::vector<std::size_t> m_order;
};

MeasurementRecord readMeasurement(const JsonReader& json, const Columns& columns) {
    MeasurementRecord measurement{.factorDb = columns.readOptional(json, "factor_db")};
    if (json.has("structure")) {
        measurement.structure = readStructure(json.object("structure"));
        measurement.model = json.choice<FieldModel>("model", kFieldModelNames);
        measurement.offsetY = json.number("offset_y_mm") * kMillimetre;
    } else {
        measurement.receiver = json.text("receiver");
        measurement.receiverHeight = json.number("receiver_h_eff_mm") * kMillimetre;
    }
    for (const JsonReader& sweep : json.objects("sweeps")) {
        measurement.sweeps.push_back({.altitude = sweep.number("altitude_mm") * kMillimetre,
                                      .file = sweep.text("file", {}),
                                      .verdict = sweep.choice<Verdict>("verdict", kVerdictNames),
                                      .impliedAltitude = sweep.number("implied_altitude_mm") * kMillimetre,
                                      .noisyPoints = sweep.integer("noisy_points", {0, kMaxFrequencies}),
                                      .s21Db = sweep.number("s21_db"),
                                      .beforeDb = sweep.number("before_fit_db"),
                                      .afterDb = sweep.number("after_fit_db")});
    }
    return measurement;
}

QJsonObject toJson(const MeasurementRecord& measurement) {
    QJsonArray sweeps;
    for (const SweepRecord& sweep : measurement.sweeps) {
        sweeps.append(QJsonObject{{"altitude_mm", toMm(sweep.altitude)},
                                  {"file", sweep.file},
                                  {"verdict", nameOf(sweep.verdict, kVerdictNames)},
                                  {"implied_altitude_mm", toMm(sweep.impliedAltitude)},
                                  {"noisy_points", sweep.noisyPoints},
                                  {"s21_db", tidyNumber(sweep.s21Db)},
                                  {"before_fit_db", tidyNumber(sweep.beforeDb)},
                                  {"after_fit_db", tidyNumber(sweep.afterDb)}});
    }
    QJsonObject json{{"sweeps", sweeps}};
    if (!measurement.factorDb.empty()) {
        json["factor_db"] = nearscan::toJson(measurement.factorDb);
    }
    if (measurement.structure) {
        json["structure"] = toJson(*measurement.structure);
        json["model"] = nameOf(measurement.model, kFieldModelNames);
        json["offset_y_mm"] = toMm(measurement.offsetY);
    } else {
        json["receiver"] = measurement.receiver;
        json["receiver_h_eff_mm"] = toMm(measurement.receiverHeight);
    }
    return json;
}

CalibrationRecord readRecord(const JsonReader& json, const Columns& columns) {
    CalibrationRecord record{.instruments = json.texts("instruments"),
                             .referenceFrequency = json.number("reference_hz", kFrequencyRangeHz),
                             .warnings = json.texts("warnings")};
    for (const JsonReader& measurement : json.objects("measurements")) {
        record.measurements.push_back(readMeasurement(measurement, columns));
    }
    for (const JsonReader& line : json.objects("budget")) {
        record.budget.push_back({.source = line.choice<UncertaintySource>("source", kUncertaintySourceNames),
                                 .height = line.number("height_mm") * kMillimetre,
                                 .factorDb = columns.read(line, "factor_db")});
    }
    return record;
}

QJsonObject toJson(const CalibrationRecord& record) {
    QJsonArray measurements;
    for (const MeasurementRecord& measurement : record.measurements) {
        measurements.append(toJson(measurement));
    }
    QJsonArray budget;
    for (const BudgetLine& line : record.budget) {
        budget.append(QJsonObject{{"source", nameOf(line.source, kUncertaintySourceNames)},
                                  {"height_mm", toMm(line.height)},
                                  {"factor_db", nearscan::toJson(line.factorDb)}});
    }
    return {{"instruments", QJsonArray::fromStringList(record.instruments)},
            {"reference_hz", tidyNumber(record.referenceFrequency)},
            {"measurements", measurements},
            {"budget", budget},
            {"warnings", QJsonArray::fromStringList(record.warnings)}};
}

} // namespace

ProbeKind readProbeKind(const JsonReader& json) {
    const Role implied = json.has("moment") ? Role::Injector : Role::Receiver;
    const ProbeKind kind{.name = json.text("name", {}),
                         .role = json.has("role") ? json.choice<Role>("role", kRoleNames) : implied,
                         .field = json.choice<Component>("field", kComponentNames),
                         .loopDiameter = json.optionalNumber("loop_diameter_mm", {0, 100}).value_or(0) * kMillimetre,
                         .maxPowerDbm = json.optionalNumber("max_power_dbm", {-100, 100})};
    if (kind.loopDiameter > 0 && !isMagnetic(kind.field)) {
        json.fail("loop_diameter_mm", Text::tr("an E probe has no loop. Remove this key."));
    }
    return kind;
}

QJsonObject toJson(const ProbeKind& kind) {
    QJsonObject json{
        {"name", kind.name}, {"role", nameOf(kind.role, kRoleNames)}, {"field", nameOf(kind.field, kComponentNames)}};
    if (kind.loopDiameter > 0) {
        json["loop_diameter_mm"] = toMm(kind.loopDiameter);
    }
    if (kind.maxPowerDbm) {
        json["max_power_dbm"] = *kind.maxPowerDbm;
    }
    return json;
}

Probe readProbe(const JsonReader& json) {
    json.requireFormat(1);
    Probe probe{.kind = readProbeKind(json)};
    const RoleKeys keys = keysOf(probe.kind.role);
    json.allowOnly(kProbeKindKeys + QStringList{"format", "valid_hz", "f_hz", "date", "simulated", "origin",
                                                "calibration", "spatial_response", keys.height, keys.heightUncertainty,
                                                keys.factor, keys.phase, keys.uncertainty});
    const Columns columns(json);
    probe.height = json.number(keys.height, {-100, 1000}) * kMillimetre;
    probe.frequencies = columns.read(json, "f_hz");
    if (probe.kind.role == Role::Injector) {
        probe.factorDb = columns.read(json, keys.factor, {1e-30, 1e6});
        std::ranges::transform(probe.factorDb, probe.factorDb.begin(), toDb);
    } else {
        probe.factorDb = columns.read(json, keys.factor, {-600, 600});
    }
    probe.phaseDeg = columns.readOptional(json, keys.phase);
    probe.uncertaintyDb = columns.readOptional(json, keys.uncertainty);
    if (json.has(keys.heightUncertainty)) {
        probe.heightUncertainty = json.number(keys.heightUncertainty, {0, 1000}) * kMillimetre;
    }
    if (json.has("valid_hz")) {
        probe.validRange = json.interval("valid_hz", {0, kFrequencyRangeHz.high});
    }
    probe.date = QDateTime::fromString(json.text("date", {}), Qt::ISODate);
    probe.simulated = json.flag("simulated", false);
    probe.origin = json.text("origin", {});
    probe.spatialResponse = json.whole()["spatial_response"].toObject();
    if (json.has("calibration")) {
        probe.record = readRecord(json.object("calibration"), columns);
    }
    return probe;
}

Probe readProbeFile(const QString& path) {
    Probe probe = readProbe(JsonReader::open(path));
    if (probe.kind.name.isEmpty()) {
        probe.kind.name = QFileInfo(path).completeBaseName();
    }
    return probe;
}

QJsonObject toJson(const Probe& probe) {
    const RoleKeys keys = keysOf(probe.kind.role);
    QJsonObject json = toJson(probe.kind);
    json["format"] = 1;
    json[keys.height] = toMm(probe.height);
    json["f_hz"] = toJson(probe.frequencies);
    json[keys.factor] = toJson(storedFactors(probe));
    const auto putIf = [&](bool present, const QString& key, const QJsonValue& value) {
        if (present) {
            json[key] = value;
        }
    };
    putIf(!probe.phaseDeg.empty(), keys.phase, toJson(probe.phaseDeg));
    putIf(!probe.uncertaintyDb.empty(), keys.uncertainty, toJson(probe.uncertaintyDb));
    putIf(probe.heightUncertainty.has_value(), keys.heightUncertainty, toMm(probe.heightUncertainty.value_or(0)));
    putIf(probe.validRange.has_value(), "valid_hz", toJson(probe.validRange.value_or(Interval())));
    putIf(probe.date.isValid(), "date", probe.date.toUTC().toString(Qt::ISODate));
    putIf(probe.simulated, "simulated", true);
    putIf(!probe.origin.isEmpty(), "origin", probe.origin);
    putIf(!probe.spatialResponse.isEmpty(), "spatial_response", probe.spatialResponse);
    if (probe.record) {
        json["calibration"] = toJson(*probe.record);
    }
    return json;
}

void writeCsv(const Probe& probe, QIODevice& device) {
    const RoleKeys keys = keysOf(probe.kind.role);
    const auto factors = storedFactors(probe);
    CsvWriter csv(device, QStringList{"f_hz", keys.factor, keys.phase, keys.uncertainty} +
                              listIf(probe.simulated, "simulated"));
    for (std::size_t i = 0; i < factors.size(); ++i) {
        csv.add(probe.frequencies[i]);
        csv.add(factors[i]);
        csv.add(probe.phaseDeg.empty() ? kNaN : probe.phaseDeg[i]);
        csv.add(probe.uncertaintyDb.empty() ? kNaN : probe.uncertaintyDb[i]);
        if (probe.simulated) {
            csv.add(1);
        }
        csv.endRow();
    }
    csv.flush();
}

} // namespace nearscan
