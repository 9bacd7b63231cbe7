#include "jobs/calibration_job.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "fields/closed_form.h"
#include "files/probe_file.h"
#include "files/touchstone.h"
#include "jobs/structure_json.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>
#include <set>

namespace nearscan {
namespace {

const std::map<QString, double Tolerances::*> kToleranceKeys{{"altitude_zero_mm", &Tolerances::altitudeZeroMm},
                                                             {"repeatability_mm", &Tolerances::repeatabilityMm},
                                                             {"sideways_mm", &Tolerances::sidewaysMm},
                                                             {"width_mm", &Tolerances::widthMm},
                                                             {"height_percent", &Tolerances::heightPercent},
                                                             {"eps_r_percent", &Tolerances::epsRPercent},
                                                             {"vna_db", &Tolerances::vnaDb}};

Tolerances readTolerances(const JsonReader& json) {
    QStringList keys;
    Tolerances tolerances;
    for (const auto& [key, member] : kToleranceKeys) {
        keys << key;
        tolerances.*member = json.optionalNumber(key, {0, 50}).value_or(tolerances.*member);
    }
    json.allowOnly(keys);
    return tolerances;
}

std::vector<Sweep> readSweeps(const JsonReader& json) {
    std::vector<Sweep> sweeps;
    if (json.has("altitudes_mm")) {
        if (json.has("sweeps")) {
            json.fail("altitudes_mm", Text::tr("give either this, to measure, or \"sweeps\", to read files."));
        }
        for (const double altitude : json.numbers("altitudes_mm", kAltitudeRangeMm)) {
            sweeps.push_back({.altitude = altitude * kMillimetre});
        }
        return sweeps;
    }
    for (const JsonReader& sweep : json.objects("sweeps")) {
        sweep.allowOnly({"altitude_mm", "file", "use"});
        sweeps.push_back({.altitude = sweep.number("altitude_mm", kAltitudeRangeMm) * kMillimetre,
                          .file = sweep.path("file"),
                          .use = sweep.has("use") ? std::optional(sweep.flag("use", true)) : std::nullopt});
    }
    return sweeps;
}

Measurement readMeasurement(const JsonReader& json, Role role) {
    const QStringList common{"sweeps", "altitudes_mm", "origin_mm"};
    Measurement measurement;
    if (role == Role::Injector) {
        json.allowOnly(common + QStringList{"receiver"});
        measurement.receiverFile = json.path("receiver");
    } else {
        json.allowOnly(common + QStringList{"structure", "offset_y_mm"});
        measurement.structure = readStructure(json.object("structure"));
        measurement.offsetY = json.optionalNumber("offset_y_mm", {-100, 100}).value_or(0) * kMillimetre;
    }
    if (json.has("origin_mm")) {
        measurement.originMm = json.point("origin_mm");
    }
    measurement.sweeps = readSweeps(json);
    return measurement;
}

QJsonObject toJson(const Measurement& measurement, Role role) {
    QJsonObject json;
    if (role == Role::Injector) {
        json["receiver"] = QFileInfo(measurement.receiverFile).absoluteFilePath();
    } else {
        json["structure"] = toJson(measurement.structure);
        json["offset_y_mm"] = tidyNumber(measurement.offsetY / kMillimetre);
    }
    if (measurement.originMm) {
        json["origin_mm"] = toJson(*measurement.originMm);
    }
    const bool onBench = !measurement.sweeps.empty() && measurement.sweeps.front().file.isEmpty();
    QJsonArray list;
    for (const Sweep& sweep : measurement.sweeps) {
        const double altitude = tidyNumber(sweep.altitude / kMillimetre);
        QJsonObject entry{{"altitude_mm", altitude}, {"file", QFileInfo(sweep.file).absoluteFilePath()}};
        if (sweep.use) {
            entry["use"] = *sweep.use;
        }
        list.append(onBench ? QJsonValue(altitude) : entry);
    }
    json[onBench ? "altitudes_mm" : "sweeps"] = list;
    return json;
}

void readFile(Sweep& sweep) {
    const Network network = onFiftyOhm(readTouchstone(sweep.file));
    if (network.ports < 2) {
        throw InputError(Text::tr("%1: a one-port file has no S21. Save the sweep as a two-port.").arg(sweep.file));
    }
    for (std::size_t i = 0; i < network.frequencies.size(); ++i) {
        if (network.frequencies[i] > 0) {
            sweep.frequencies.push_back(network.frequencies[i]);
            sweep.s21.push_back(network.s(i, 1, 0));
        }
    }
    if (sweep.s21.empty()) {
        throw InputError(Text::tr("%1: the file has no frequency above 0 Hz.").arg(sweep.file));
    }
}

bool vanishesOverCentre(const ProbeKind& probe) {
    const Component seen = probe.sensorOverStructure().component;
    return seen == Component::Hz || seen == Component::Ey;
}

void checkReceiver(const ProbeKind& injector, const Measurement& measurement) {
    const auto& receiver = measurement.receiver;
    if (receiver && (receiver->kind.role != Role::Receiver ||
                     receiver->kind.sensorOverStructure().component != injector.sensorOverStructure().component)) {
        throw InputError(Text::tr("%1: the injector must face a receiver of the same field, %2.")
                             .arg(measurement.receiverFile, nameOf(injector.field, kComponentNames)));
    }
}

} // namespace

CalibrationJob readCalibrationJob(const JsonReader& json) {
    json.requireFormat(1);
    json.allowOnly({"format", "probe", "model", "measurements", "tolerances", "keep_noisy_points", "bench", "origin_mm",
                    "home", "find_centre", "allow_uncorrected", "sweep"});
    const JsonReader probe = json.object("probe");
    probe.allowOnly(kProbeKindKeys);
    CalibrationJob job{.probe = readProbeKind(probe), .model = readFieldModel(json)};
    bool needsBench = false;
    bool needsOrigin = false;
    for (const JsonReader& measurement : json.objects("measurements")) {
        job.measurements.push_back(readMeasurement(measurement, job.probe.role));
        needsBench = needsBench || measurement.has("altitudes_mm");
        needsOrigin = needsOrigin || (measurement.has("altitudes_mm") && !measurement.has("origin_mm"));
    }
    if (json.has("tolerances")) {
        job.tolerances = readTolerances(json.object("tolerances"));
    }
    job.keepNoisyPoints = json.flag("keep_noisy_points", false);
    if (needsBench) {
        const Bench bench = readBenchOf(json);
        job.bench = bench;
        job.originMm = needsOrigin && !bench.simulated ? json.point("origin_mm") : Vec3();
        job.home = json.flag("home", false);
        job.findCentre = json.flag("find_centre", false);
        job.allowUncorrected = json.flag("allow_uncorrected", false);
        job.sweep = readSweepSettings(json.object("sweep"));
    }
    return job;
}

QJsonObject toJson(const CalibrationJob& job) {
    QJsonArray measurements;
    for (const Measurement& measurement : job.measurements) {
        measurements.append(toJson(measurement, job.probe.role));
    }
    QJsonObject tolerances;
    for (const auto& [key, member] : kToleranceKeys) {
        tolerances[key] = job.tolerances.*member;
    }
    QJsonObject json{{"format", 1},
                     {"probe", toJson(job.probe)},
                     {"measurements", measurements},
                     {"tolerances", tolerances},
                     {"keep_noisy_points", job.keepNoisyPoints}};
    if (job.model) {
        json["model"] = nameOf(*job.model, kFieldModelNames);
    }
    if (job.bench) {
        json["bench"] = toJson(*job.bench);
        json["origin_mm"] = toJson(job.originMm);
        json["home"] = job.home;
        json["find_centre"] = job.findCentre;
        json["allow_uncorrected"] = job.allowUncorrected;
        json["sweep"] = toJson(job.sweep);
    }
    return json;
}

CalibrationJob withFilesRead(CalibrationJob job, const Task& task) {
    for (Measurement& measurement : job.measurements) {
        if (job.probe.role == Role::Receiver) {
            measurement.structure = withNetworksRead(measurement.structure);
        } else if (!measurement.receiver) {
            measurement.receiver = readProbeFile(measurement.receiverFile);
        }
        for (Sweep& sweep : measurement.sweeps) {
            task.checkpoint();
            if (!sweep.file.isEmpty() && sweep.s21.empty()) {
                readFile(sweep);
            }
        }
    }
    return job;
}

void checkPairing(const ProbeKind& probe, const Structure& structure, double offsetY) {
    const QString field = nameOf(probe.field, kComponentNames);
    if (!structure.isLine() && isMagnetic(probe.field) != (structure.type == StructureType::Loop)) {
        throw InputError(Text::tr("A structure of the type \"%1\" makes next to no %2. Use a microstrip or a wire; a "
                                  "shorted loop suits H probes, an island or a via E probes.")
                             .arg(typeName(structure.type), field));
    }
    if (vanishesOverCentre(probe) && std::abs(offsetY) < 0.1 * kMillimetre) {
        throw InputError(Text::tr("%1 vanishes over the centre of the structure. Measure it about %2 mm to the side, "
                                  "and state that offset (offset_y_mm).")
                             .arg(field, formatNumber(proposedOffset(probe, structure) / kMillimetre)));
    }
}

void checkJob(const CalibrationJob& job) {
    std::set<double> altitudes;
    std::size_t count = 0;
    for (const Measurement& measurement : job.measurements) {
        if (job.probe.role == Role::Receiver) {
            checkPairing(job.probe, measurement.structure, measurement.offsetY);
        } else {
            checkReceiver(job.probe, measurement);
        }
        if (measurement.sweeps.empty()) {
            throw InputError(Text::tr("A measurement has no sweeps. Add some, or remove it."));
        }
        for (const Sweep& sweep : measurement.sweeps) {
            ++count;
            if (sweep.use != false) {
                altitudes.insert(sweep.altitude);
            }
        }
    }
    if (altitudes.size() < 3) {
        throw InputError(Text::tr("The fit needs sweeps at three or more different altitudes, but has %1. Five or "
                                  "more, from 1 to 10 mm, work best.")
                             .arg(altitudes.size()));
    }
    if (count > kMaxAltitudes) {
        throw InputError(Text::tr("A calibration takes at most %1 sweeps.").arg(kMaxAltitudes));
    }
}

double proposedOffset(const ProbeKind& probe, const Structure& structure) {
    if (!vanishesOverCentre(probe)) {
        return 0;
    }
    // At a typical sensing height, so that the lowest sweeps are near the peak and the highest still strong.
    constexpr double kHeight = 4 * kMillimetre;
    constexpr double kRounding = 0.5 * kMillimetre;
    const Sensor sensor = probe.sensorOverStructure();
    const auto weakness = [&](double y) { return -std::abs(staticReading(structure, sensor, {0, y, kHeight})); };
    const double reach = std::max(structure.width, structure.diameter) + sensor.radius + 2 * kHeight;
    return std::max(std::round(minimise(weakness, {0, reach}, 1e-5) / kRounding), 1.0) * kRounding;
}

std::vector<std::optional<double>> guessAltitudesMm(const QStringList& paths) {
    static const QRegularExpression kNumber(R"((\d+(?:[.,p]\d+)?)(?:[ _]?(mm|um|µm|cm|mil)(\d*))?)");
    struct Candidate {
        double mm = 0;
        bool hasUnit = false;
    };
    std::vector<std::vector<Candidate>> names;
    for (const QString& path : paths) {
        auto& candidates = names.emplace_back();
        for (const auto& match : kNumber.globalMatch(QFileInfo(path).completeBaseName().toLower())) {
            const QString decimals = match.captured(3).isEmpty() ? QString() : '.' + match.captured(3); // 1mm5
            const QString number = match.captured(1).replace('p', '.') + decimals;
            if (const auto mm = parseQuantity(number + match.captured(2), Quantity::Length)) {
                candidates.push_back({*mm, !match.captured(2).isEmpty()});
            }
        }
    }
    // A number that every name has in the same place, such as the probe's size, is not the altitude.
    const auto isShared = [&](std::size_t place, double mm) {
        return names.size() > 1 && std::ranges::all_of(names, [&](const auto& other) {
                   return place < other.size() && other[place].mm == mm;
               });
    };
    std::vector<std::optional<double>> altitudes;
    for (const auto& candidates : names) {
        std::optional<Candidate> best;
        for (std::size_t place = 0; place < candidates.size(); ++place) {
            const Candidate& candidate = candidates[place];
            if (!isShared(place, candidate.mm) && kAltitudeRangeMm.contains(candidate.mm) &&
                (!best || candidate.hasUnit || !best->hasUnit)) {
                best = candidate;
            }
        }
        altitudes.push_back(best ? std::optional(best->mm) : std::nullopt);
    }
    return altitudes;
}

} // namespace nearscan
