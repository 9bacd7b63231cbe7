#include "emission/compensation.h"

#include "base/numbers.h"
#include "emission/measured_field.h"
#include "emission/spectrum.h"
#include "fields/closed_form.h"
#include "files/probe_file.h"
#include "jobs/structure_json.h"
#include "project/map_transfer.h"

#include <algorithm>
#include <ranges>

namespace nearscan {

namespace {

using Value = Plane::Value;

QString componentName(bool magnetic, std::size_t axis) {
    return kComponentNames.at(static_cast<qsizetype>(axis) + (magnetic ? 3 : 0));
}

float power(Value value) {
    return value.real() * value.real() + value.imag() * value.imag();
}

/// To a peak of 1, because single precision cannot square the spectra of microvolts twice. Returns the factor.
float normalise(std::initializer_list<Plane*> planes, float factor = 0) {
    for (const Plane* plane : factor == 0 ? planes : std::initializer_list<Plane*>()) {
        const float largest = std::transform_reduce(
            plane->values().begin(), plane->values().end(), 0.0F, [](float a, float b) { return std::max(a, b); },
            [](Value value) { return std::abs(value.real()) + std::abs(value.imag()); });
        factor = factor == 0 ? 1 / (largest + 1e-36F) : std::min(factor, 1 / (largest + 1e-36F));
    }
    for (Plane* plane : planes) {
        std::ranges::transform(plane->values(), plane->values().begin(),
                               [factor](Value value) { return value * factor; });
    }
    return factor;
}

double dampingFor(double noise) {
    return std::clamp(10 * noise, 3e-3, 0.1);
}

std::array<GridMap, 2> readScanPair(const JsonReader& json, Findings& findings) {
    const auto read = [&](const QString& key) {
        const MapData map = readMapAt(json, key);
        findings.note(map);
        return toGrid(map, map.channels.front());
    };
    return {read("probe_x"), read("probe_y")};
}

/// Its x and y must be there; a missing z is left empty.
std::array<GridMap, 3> readVectorField(const MapData& map, bool& magnetic) {
    magnetic = map.channel("Hx") != nullptr;
    std::array<GridMap, 3> field;
    for (std::size_t axis = 0; axis < field.size(); ++axis) {
        const MapChannel* channel = map.channel(componentName(magnetic, axis));
        if (channel == nullptr && axis < 2) {
            throw InputError(Text::tr("%1 needs the components Hx and Hy, or Ex and Ey.").arg(map.source));
        }
        field[axis] = channel != nullptr ? toGrid(map, *channel) : GridMap();
    }
    return field;
}

VectorSpectrum spectraOf(const SpectralGrid& grid, const std::array<GridMap, 3>& field, std::size_t f) {
    VectorSpectrum spectra{grid.spectrumOf(field[0].values[f]), grid.spectrumOf(field[1].values[f]),
                           field[2].values.empty() ? grid.blank() : grid.spectrumOf(field[2].values[f])};
    if (field[2].values.empty()) {
        deriveNormal(grid, spectra, field[0].frequencies[f]);
    }
    return spectra;
}

/// Of a structure that is centred on the origin and turned about it, for a forward wave of 1 V.
std::array<GridMap, 3> computeField(const JsonReader& json, const GridMap& grid, bool& magnetic) {
    magnetic = !json.has("probe_field") || json.choice<bool>("probe_field", {"E", "H"});
    const Structure structure = withNetworksRead(readStructure(json.object("structure")));
    const Complex turn = std::polar(1.0, json.optionalNumber("angle_deg").value_or(0) * kDegree);
    const double height = json.number("height_mm", kSizeRangeMm) * kMillimetre;
    std::array field{grid, grid, grid};
    for (std::size_t f = 0; f < grid.frequencies.size(); ++f) {
        for (std::size_t cell = 0; cell < grid.cells(); ++cell) {
            const Complex place = kMillimetre * Complex(grid.centreMm(cell).x, grid.centreMm(cell).y) / turn;
            const Field all = closedFormField(structure, grid.frequencies[f], {place.real(), place.imag(), height});
            const auto local = std::span(all).subspan(magnetic ? 3 : 0);
            field[0].values[f][cell] = turn.real() * local[0] - turn.imag() * local[1];
            field[1].values[f][cell] = turn.imag() * local[0] + turn.real() * local[1];
            field[2].values[f][cell] = local[2];
        }
    }
    return field;
}

SpatialResponse readReferences(const JsonReader& job, Findings& findings) {
    if (!job.has("references")) {
        const Probe probe = readProbeFile(job.path("probe"));
        if (probe.spatialResponse.isEmpty()) {
            job.fail(
                "probe",
                Text::tr(
                    "this probe has not been characterised. Give its scans over two known sources as \"references\"."));
        }
        return readSpatialResponse({probe.spatialResponse, job.path("probe")});
    }
    const auto entries = job.objects("references");
    if (entries.size() != 2) {
        job.fail("references", Text::tr("must be two known sources."));
    }
    SpatialResponse response;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const JsonReader& json = entries[i];
        json.allowOnly(QStringList{"probe_x", "probe_y"} +
                       (json.has("structure") ? QStringList{"structure", "angle_deg", "height_mm", "probe_field"}
                                              : QStringList{"field", "structure"}));
        ProbeReference& reference = response.references[i];
        reference.scans = readScanPair(json, findings);
        reference.field = json.has("structure") ? computeField(json, reference.scans[0], response.magnetic)
                                                : readVectorField(readFieldAt(json, "field"), response.magnetic);
    }
    return response;
}

std::vector<GridMap*> mapsOf(SpatialResponse& response) {
    std::vector<GridMap*> maps;
    for (ProbeReference& reference : response.references) {
        maps.insert(maps.end(),
                    {&reference.scans.front(), &reference.scans.back(), &reference.field.front(), &reference.field[1]});
        maps.resize(maps.size() + (reference.field[2].values.empty() ? 0 : 1), &reference.field[2]);
    }
    return maps;
}

/// Above its sources, the spectra of any two fields are proportional at each wavenumber. So it is the maps as a
/// whole that must differ.
void requireIndependent(const SpatialResponse& response) {
    constexpr double kHighestLikeness = 0.995;
    const auto& [first, second] = response.references;
    for (std::size_t f = 0; f < first.scans[0].values.size(); ++f) {
        const auto product = [f](const ProbeReference& a, const ProbeReference& b) {
            Complex sum;
            for (std::size_t turn = 0; turn < a.scans.size(); ++turn) {
                const auto& values = a.scans[turn].values[f];
                sum = std::inner_product(values.begin(), values.end(), b.scans[turn].values[f].begin(), sum,
                                         std::plus(), [](Complex u, Complex v) { return std::conj(u) * v; });
            }
            return std::abs(sum);
        };
        if (product(first, second) >= kHighestLikeness * std::sqrt(product(first, first) * product(second, second))) {
            throw InputError(Text::tr("The two reference sources are not independent: at %1 their scans are the same "
                                      "but for a factor. Turn one of the sources by 90°, or take another.")
                                 .arg(formatFrequency(first.scans[0].frequencies[f])));
        }
    }
}

/// A probe responds alike everywhere, so only the step and the frequencies must agree.
void keepSharedFrequencies(SpatialResponse& response, std::array<GridMap, 2>& scans) {
    align(std::array{&scans.front(), &scans.back()});
    const GridMap& reference = response.references[0].scans[0];
    if (std::abs(reference.x.step / scans[0].x.step - 1) + std::abs(reference.y.step / scans[0].y.step - 1) > 1e-3) {
        throw InputError(
            Text::tr("%1 and %2 lie on grids with different steps. Scan the device with the step of the references.")
                .arg(reference.source, scans[0].source));
    }
    const auto shared = sharedFrequencies(reference.frequencies, scans[0].frequencies);
    if (shared.empty()) {
        throw InputError(Text::tr("%1 and %2 share no frequencies. Scan again with the same sweep.")
                             .arg(reference.source, scans[0].source));
    }
    auto maps = mapsOf(response);
    maps.insert(maps.end(), {&scans.front(), &scans.back()});
    for (GridMap* map : maps) {
        std::vector<std::vector<Complex>> kept;
        for (const std::size_t f : findFrequencies(map->source, map->frequencies, shared)) {
            kept.push_back(std::move(map->values[f]));
        }
        map->values = std::move(kept);
        map->frequencies = shared;
    }
}

/// With its normal component, and moved.
std::array<std::vector<Complex>, 3> completed(const std::array<GridMap, 3>& field, std::size_t f,
                                              CompensationSettings& settings) {
    const SpectralGrid grid(field[0]);
    VectorSpectrum spectra = spectraOf(grid, field, f);
    settings.damping = settings.damping.value_or(dampingFor(noiseShare(spectra[0])));
    moveUp(grid, spectra, field[0].frequencies[f], settings.rise, 10 * *settings.damping);
    const auto result = [&](std::size_t axis) {
        return settings.rise == 0 && !field[axis].values.empty() ? field[axis].values[f] : grid.mapOf(spectra[axis]);
    };
    return {result(0), result(1), result(2)};
}

/// The ratio of the probe's spectra to the field's, in rings, and where the scans sink to the damping.
Chart responseChart(const SpatialResponse& response, std::size_t f, double damping, double& resolutionMm) {
    constexpr std::size_t kRings = 40;
    const GridMap& layout = response.references[0].scans[0];
    const SpectralGrid grid(layout);
    const double nyquist = kPi / std::max(layout.x.step, layout.y.step);
    std::array<std::vector<double>, 2> rings{std::vector<double>(kRings + 1), std::vector<double>(kRings + 1)};
    std::vector<double> counts(kRings + 1);
    for (const ProbeReference& reference : response.references) {
        for (std::size_t i = 0; i < 4; ++i) {
            const Plane spectrum = grid.spectrumOf((i < 2 ? reference.scans[i] : reference.field[i - 2]).values[f]);
            for (std::size_t bin = 0; bin < spectrum.values().size(); ++bin) {
                const auto ring = std::min(
                    static_cast<std::size_t>(grid.wavevector(bin).length() * kMillimetre / nyquist * kRings), kRings);
                rings[i / 2][ring] += std::norm(Complex(spectrum.values()[bin]));
                ++counts[ring];
            }
        }
    }
    Curve curve;
    double peak = 0;
    double usable = nyquist / kRings;
    for (std::size_t ring = 0; ring < kRings; ++ring) {
        curve.x.push_back((static_cast<double>(ring) + 0.5) * nyquist / kRings);
        curve.y.push_back(counts[ring] > 0 ? toDb(rings[0][ring] / rings[1][ring] * rings[1][0] / rings[0][0]) / 2
                                           : kNaN);
        peak = std::fmax(peak, rings[0][ring] / counts[ring]);
        usable = rings[0][ring] / counts[ring] > square(damping) * peak ? curve.x.back() : usable;
    }
    resolutionMm = kPi / usable;
    return {.xLabel = Text::tr("Wavenumber (rad/mm)"),
            .yLabel = Text::tr("Response (dB)"),
            .curves = {curve},
            .trusted = Interval{0, usable}};
}

void addBeforeAndAfter(Findings& findings, const GridMap& grid, std::span<const Complex> before,
                       std::span<const Complex> after, const QString& name) {
    const std::array charts{chartInDb(grid, before, Text::tr("Level (dB)")),
                            chartInDb(grid, after, name + (name.startsWith('H') ? " (dBA/m)" : " (dBV/m)"))};
    const auto peak =
        static_cast<std::size_t>(std::ranges::max_element(charts[1].map.levels) - charts[1].map.levels.begin());
    const bool alongX = name.endsWith('x');
    const Vec3 centre = grid.centreMm(peak);
    Chart cuts{.xLabel = alongX ? Text::tr("x (mm)") : Text::tr("y (mm)"), .yLabel = Text::tr("Below its peak (dB)")};
    for (const MapChart& chart : charts) {
        const Axis& axis = alongX ? grid.x : grid.y;
        Curve& curve = cuts.curves.emplace_back(Curve{cuts.curves.empty() ? Text::tr("Before") : Text::tr("After"),
                                                      linearSpace(axis.centres(), axis.count)});
        std::ranges::transform(curve.x, std::back_inserter(curve.y), [&, top = chart.colourLimits().high](double at) {
            return chart.map.levelAt(alongX ? at : centre.x, alongX ? centre.y : at) - top;
        });
    }
    findings.exhibits.insert(findings.exhibits.end(), {{Text::tr("%1 before").arg(name), charts[0]},
                                                       {Text::tr("%1 after").arg(name), charts[1], true},
                                                       {Text::tr("Cut through the peak of %1").arg(name), cuts}});
}

} // namespace

std::array<std::vector<Complex>, 3> compensate(const SpatialResponse& response, const std::array<GridMap, 2>& scans,
                                               std::size_t frequency, CompensationSettings& settings) {
    const auto& [first, second] = response.references;
    const SpectralGrid grid(scans[0], first.scans[0]);
    const SpectralGrid referenceGrid(first.scans[0], scans[0]);
    const auto spectrum = [&](const GridMap& map) { return referenceGrid.spectrumOf(map.values[frequency]); };
    std::array p{spectrum(first.scans[0]), spectrum(second.scans[0]), spectrum(first.scans[1]),
                 spectrum(second.scans[1])};
    std::array d{grid.spectrumOf(scans[0].values[frequency]), grid.spectrumOf(scans[1].values[frequency])};
    normalise({&d.front(), &d.back()}, normalise({&p.front(), &p[1], &p[2], &p.back()}));
    settings.damping = settings.damping.value_or(dampingFor(std::max(noiseShare(p[0]), noiseShare(d[0]))));

    const auto ridge = static_cast<float>(square(*settings.damping));
    for (std::size_t bin = 0; bin < p[0].values().size(); ++bin) {
        // The mix c of the references that gives the device's two spectra: (PᴴP + ridge) c = Pᴴd.
        const auto at = [&](const Plane& plane) { return plane.values()[bin]; };
        const float a = power(at(p[0])) + power(at(p[2]));
        const float b = power(at(p[1])) + power(at(p[3]));
        const Value cross = std::conj(at(p[0])) * at(p[1]) + std::conj(at(p[2])) * at(p[3]);
        const Value u = std::conj(at(p[0])) * at(d[0]) + std::conj(at(p[2])) * at(d[1]);
        const Value v = std::conj(at(p[1])) * at(d[0]) + std::conj(at(p[3])) * at(d[1]);
        const float area = power(at(p[0]) * at(p[3]) - at(p[1]) * at(p[2]));
        const float inverse = 1 / (area + ridge * (a + b + ridge));
        d[0].values()[bin] = ((b + ridge) * u - cross * v) * inverse;
        d[1].values()[bin] = ((a + ridge) * v - std::conj(cross) * u) * inverse;
    }
    const bool withNormal = !first.field[2].values.empty() && !second.field[2].values.empty();
    VectorSpectrum field{std::move(p[0]), std::move(p[1]), std::move(p[2])};
    Plane& other = p[3];
    for (std::size_t axis = 0; axis < (withNormal ? 3U : 2U); ++axis) {
        referenceGrid.load(first.field[axis].values[frequency], field[axis]);
        referenceGrid.load(second.field[axis].values[frequency], other);
        const auto values = field[axis].values();
        for (std::size_t bin = 0; bin < values.size(); ++bin) {
            values[bin] = values[bin] * d[0].values()[bin] + other.values()[bin] * d[1].values()[bin];
        }
    }
    if (!withNormal) {
        deriveNormal(grid, field, scans[0].frequencies[frequency]);
    }
    if (settings.rise != 0) {
        moveUp(grid, field, scans[0].frequencies[frequency], settings.rise, 10 * *settings.damping);
    }
    return {grid.mapOf(field[0]), grid.mapOf(field[1]), grid.mapOf(field[2])};
}

QJsonObject toJson(const SpatialResponse& response) {
    SpatialResponse copy = response;
    const GridMap& grid = response.references[0].scans[0];
    QJsonArray maps;
    for (ProbeReference& reference : copy.references) {
        for (const GridMap* map : {&reference.scans.front(), &reference.scans.back(), &reference.field.front(),
                                   &reference.field[1], &reference.field[2]}) {
            const auto all = map->values | std::views::join;
            maps.append(packed(std::vector<Complex>(all.begin(), all.end())));
        }
    }
    return {{"field", response.magnetic ? "H" : "E"},
            {"x", toJson(grid.x)},
            {"y", toJson(grid.y)},
            {"f_hz", toJson(grid.frequencies)},
            {"maps", maps}};
}

SpatialResponse readSpatialResponse(const JsonReader& json) {
    SpatialResponse response{.magnetic = json.choice<bool>("field", {"E", "H"})};
    const GridMap grid{Text::tr("The probe's characterisation"), readAxis(json.object("x")), readAxis(json.object("y")),
                       json.numbers("f_hz")};
    qsizetype index = 0;
    for (ProbeReference& reference : response.references) {
        for (GridMap* map : {&reference.scans.front(), &reference.scans.back(), &reference.field.front(),
                             &reference.field[1], &reference.field[2]}) {
            const auto all = unpackedComplex(json.value("maps")[index++]);
            if (all.size() != grid.cells() * grid.frequencies.size() && (!all.empty() || map != &reference.field[2])) {
                json.fail("maps", Text::tr("does not fit the grid."));
            }
            *map = grid;
            for (auto rest = std::span(all); !rest.empty(); rest = rest.subspan(grid.cells())) {
                map->values.emplace_back(rest.begin(), rest.begin() + static_cast<std::ptrdiff_t>(grid.cells()));
            }
        }
    }
    return response;
}

Compensation runCompensation(const JsonReader& job, const Task& task) {
    job.requireFormat(1);
    job.allowOnly({"format", "references", "probe", "scan", "field", "f_hz", "move_mm", "damping"});
    const CompensationSettings asked{job.optionalNumber("damping", {1e-6, 1}),
                                     job.optionalNumber("move_mm", {-1e3, 1e3}).value_or(0) * kMillimetre};
    Compensation result{
        .findings = {.title = job.has("field") ? Text::tr("Field at another height") : Text::tr("Probe compensation")}};
    Findings& findings = result.findings;
    SpatialResponse response;
    std::array<GridMap, 3> given;
    if (job.has("field")) {
        const MapData map = readFieldAt(job, "field");
        findings.note(map);
        given = readVectorField(map, response.magnetic);
    } else {
        response = readReferences(job, findings);
        align(mapsOf(response));
        requireIndependent(response);
        result.response = response;
        job.object("scan").allowOnly({"probe_x", "probe_y"});
        auto scans = readScanPair(job.object("scan"), findings);
        keepSharedFrequencies(response, scans);
        given = {scans[0], scans[1]};
    }
    std::vector<std::array<std::vector<Complex>, 3>> fields(given[0].frequencies.size());
    std::vector settings(fields.size(), asked);
    const std::array scans{given[0], given[1]};
    parallelFor(fields.size(), task, [&](std::size_t f) {
        fields[f] = result.response ? compensate(response, scans, f, settings[f]) : completed(given, f, settings[f]);
    });
    std::vector grids(3, GridMap{given[0].source, given[0].x, given[0].y, given[0].frequencies});
    for (std::size_t i = 0; i < 3 * fields.size(); ++i) {
        grids[i % 3].values.push_back(fields[i / 3][i % 3]);
    }
    result.field = toMap(grids, kComponentNames.mid(response.magnetic ? 3 : 0), response.magnetic ? "A/m" : "V/m");
    result.field.simulated = findings.simulated;

    const auto strength = [](const auto& field) {
        return std::ranges::max(field[0] | std::views::transform([](Complex value) { return std::norm(value); }));
    };
    const auto f = static_cast<std::size_t>(std::ranges::max_element(fields, {}, strength) - fields.begin());
    const double damping = settings[f].damping.value_or(0);
    findings.answer = Text::tr("All three components, %1 mm above the scan, shown at %2.")
                          .arg(formatNumber(asked.rise / kMillimetre), formatFrequency(given[0].frequencies[f]));
    findings.trust = Text::tr("The damping is %1 of the largest spectral value. The outer tenth of the map is tapered, "
                              "and reads too low.")
                         .arg(QString::number(damping, 'g', 2));
    for (std::size_t axis = 0; axis < 2; ++axis) {
        addBeforeAndAfter(findings, given[0], given[axis].values[f], fields[f][axis],
                          componentName(response.magnetic, axis));
    }
    findings.exhibits.push_back({componentName(response.magnetic, 2),
                                 chartInDb(given[0], fields[f][2], response.magnetic ? "Hz (dBA/m)" : "Ez (dBV/m)")});
    if (result.response) {
        double resolutionMm = 0;
        findings.exhibits.push_back({Text::tr("The probe's response; grey is beyond its resolution"),
                                     responseChart(response, f, damping, resolutionMm)});
        findings.answer += ' ' + Text::tr("The probe resolves about %1 mm.").arg(formatFixed(resolutionMm, 1));
    }
    return result;
}

} // namespace nearscan
