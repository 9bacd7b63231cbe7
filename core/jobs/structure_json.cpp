#include "jobs/structure_json.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "fields/line.h"
#include "fields/line_extraction.h"
#include "files/touchstone.h"

#include <QFileInfo>

namespace nearscan {
namespace {

constexpr double kNanohenry = 1e-9;
constexpr double kPicofarad = 1e-12;

QStringList dimensionKeys(StructureType type) {
    switch (type) {
    case StructureType::Wire:
        return {"length_mm", "height_mm", "diameter_mm"};
    case StructureType::Via:
        return {"diameter_mm", "height_mm"};
    default:
        return {"length_mm", "width_mm", "height_mm"};
    }
}

const std::map<QString, double Structure::*> kDimensions{{"length_mm", &Structure::length},
                                                         {"width_mm", &Structure::width},
                                                         {"height_mm", &Structure::height},
                                                         {"diameter_mm", &Structure::diameter}};

void readNetworkKeys(const JsonReader& json, Structure& structure) {
    if (json.has("network")) {
        structure.networkFile = json.path("network");
    }
    if (json.has("second_network")) {
        if (!structure.isLine() || !json.has("network")) {
            json.fail("second_network", Text::tr("is for a microstrip or a wire that also has a \"network\"."));
        }
        const JsonReader second = json.object("second_network");
        second.allowOnly({"file", "length_mm"});
        structure.secondNetworkFile = second.path("file");
        structure.secondLength = second.number("length_mm", kSizeRangeMm) * kMillimetre;
    }
}

void takeFromNetworks(Structure& structure, const Network& network, const std::optional<Network>& second) {
    if (structure.isLine()) {
        const double rough = lineParameters(structure).epsEff;
        const double risers = structure.type == StructureType::Wire ? 2 * structure.height : 0;
        structure.measured = second ? extractLine(network, structure.length, *second, structure.secondLength, rough)
                                    : extractLine(network, structure.length + risers, rough);
        return;
    }
    const bool shorted = structure.type == StructureType::Loop;
    const double value = shorted ? extractInductance(network) : extractCapacitance(network);
    if (!(value > 0)) {
        throw InputError(shorted ? Text::tr("S11 is not that of an inductance.")
                                 : Text::tr("S11 is not that of a capacitance."));
    }
    auto& lumped = shorted ? structure.inductance : structure.capacitance;
    lumped = lumped.value_or(value);
}

} // namespace

Structure readStructure(const JsonReader& json) {
    const QStringList optionalKeys{"type",     "eps_r",         "loss_tangent", "zc_ohm",         "eps_eff",
                                   "load_ohm", "inductance_nh", "network",      "capacitance_pf", "second_network"};
    json.allowOnly(optionalKeys + QStringList{"length_mm", "width_mm", "height_mm", "diameter_mm"});
    Structure structure{.type = json.choice<StructureType>("type", kStructureTypeNames)};
    json.allowOnly(optionalKeys + dimensionKeys(structure.type));
    for (const QString& key : dimensionKeys(structure.type)) {
        structure.*kDimensions.at(key) = json.number(key, kSizeRangeMm) * kMillimetre;
    }
    const bool wire = structure.type == StructureType::Wire;
    if (!wire || json.has("eps_r")) {
        structure.epsR = json.number("eps_r", wire ? Interval{1, 1} : kPermittivityRange);
    }
    if (wire && structure.diameter >= 2 * structure.height) {
        json.fail("diameter_mm", Text::tr("a wire this thick would touch the ground. Its height is that of its axis."));
    }
    structure.lossTangent = json.optionalNumber("loss_tangent", {0, 1}).value_or(0);
    structure.load = json.optionalNumber("load_ohm", {0, 1e15}).value_or(kPortOhm);
    structure.zc = json.optionalNumber("zc_ohm", {0.1, 2000});
    structure.epsEff = json.optionalNumber("eps_eff", kPermittivityRange);
    if (json.has("inductance_nh")) {
        structure.inductance = json.number("inductance_nh", {1e-6, 1e6}) * kNanohenry;
    }
    if (json.has("capacitance_pf")) {
        structure.capacitance = json.number("capacitance_pf", {1e-6, 1e6}) * kPicofarad;
    }
    readNetworkKeys(json, structure);
    const QString needed = structure.type == StructureType::Loop ? "inductance_nh" : "capacitance_pf";
    if ((structure.type == StructureType::Loop || structure.type == StructureType::Via) && !json.has(needed) &&
        !json.has("network")) {
        json.fail(needed, Text::tr("this key is missing. Give it, or the structure's own S11 as \"network\"."));
    }
    return structure;
}

QJsonObject toJson(const Structure& structure) {
    QJsonObject json{{"type", nameOf(structure.type, kStructureTypeNames)}};
    for (const QString& key : dimensionKeys(structure.type)) {
        json[key] = tidyNumber(structure.*kDimensions.at(key) / kMillimetre);
    }
    const auto put = [&](const char* key, std::optional<double> value, double unit, double usual = kNaN) {
        if (value && *value != usual) {
            json[key] = tidyNumber(*value / unit);
        }
    };
    put("eps_r", structure.epsR, 1, structure.type == StructureType::Wire ? 1 : kNaN);
    put("loss_tangent", structure.lossTangent, 1, 0);
    put("load_ohm", structure.load, 1, kPortOhm);
    put("zc_ohm", structure.zc, 1);
    put("eps_eff", structure.epsEff, 1);
    put("inductance_nh", structure.inductance, kNanohenry);
    put("capacitance_pf", structure.capacitance, kPicofarad);
    if (!structure.networkFile.isEmpty()) {
        json["network"] = QFileInfo(structure.networkFile).absoluteFilePath();
    }
    if (!structure.secondNetworkFile.isEmpty()) {
        json["second_network"] = QJsonObject{{"file", QFileInfo(structure.secondNetworkFile).absoluteFilePath()},
                                             {"length_mm", tidyNumber(structure.secondLength / kMillimetre)}};
    }
    return json;
}

Structure withNetworksRead(Structure structure) {
    if (structure.networkFile.isEmpty() || structure.measured) {
        return structure;
    }
    const Network network = onFiftyOhm(readTouchstone(structure.networkFile));
    std::optional<Network> second;
    if (!structure.secondNetworkFile.isEmpty()) {
        second = onFiftyOhm(readTouchstone(structure.secondNetworkFile));
    }
    try {
        takeFromNetworks(structure, network, second);
    } catch (const InputError& error) {
        throw InputError(Text::tr("%1: %2").arg(structure.networkFile, error.message()));
    }
    return structure;
}

std::optional<FieldModel> readFieldModel(const JsonReader& job) {
    return job.has("model") ? std::optional(job.choice<FieldModel>("model", kFieldModelNames)) : std::nullopt;
}

FieldJob readFieldJob(const QString& path) {
    const JsonReader json = JsonReader::open(path);
    json.requireFormat(1);
    json.allowOnly({"format", "structure", "model", "f_hz", "points_mm"});
    FieldJob job{.structure = withNetworksRead(readStructure(json.object("structure"))),
                 .model = readFieldModel(json),
                 .frequencies = json.numbers("f_hz", kFrequencyRangeHz)};
    if (job.model == FieldModel::Layered && job.structure.type != StructureType::Microstrip) {
        json.fail("model", Text::tr("only a microstrip has a layered model. Use \"closed-form\"."));
    }
    for (const Vec3 point : json.points("points_mm")) {
        if (point.z <= 0) {
            json.fail(
                "points_mm",
                Text::tr("the point (%1) is not above the structure: z must be positive.").arg(formatPosition(point)));
        }
        job.points.push_back(kMillimetre * point);
    }
    if (job.points.empty() || job.frequencies.size() > kMaxFrequencies ||
        job.points.size() * job.frequencies.size() > 10 * kMaxScanPoints) {
        json.fail("points_mm", Text::tr("give at least one point, at most %1 frequencies, and at most ten million "
                                        "rows in all.")
                                   .arg(kMaxFrequencies));
    }
    return job;
}

} // namespace nearscan
