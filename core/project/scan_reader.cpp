#include "project/scan_reader.h"

#include <algorithm>

namespace nearscan {

namespace {

/// A number that grows as a reading gets worse, and is cheaper than a logarithm for complex ones.
class Severity {
public:
    Severity(const ScanInfo& scan, const LevelScale& scale) : m_kind(scan.values), m_offsets(scale.offsetsDb) {
        for (auto& row : m_offsets) {
            for (double& offset : row) {
                offset = m_kind == ValueKind::Complex ? square(fromDb(offset)) : offset;
            }
        }
    }

    [[nodiscard]] double of(std::span<const double> readings, std::size_t layer, std::size_t f) const {
        if (m_kind == ValueKind::Complex) {
            return (square(readings[2 * f]) + square(readings[2 * f + 1])) * m_offsets[layer][f];
        }
        return (m_kind == ValueKind::Threshold ? -1 : 1) * (rawLevel(m_kind, readings, f) + m_offsets[layer][f]);
    }

    static double inDb(ValueKind kind, double severity) {
        if (kind == ValueKind::Complex) {
            return toDb(std::sqrt(severity));
        }
        return kind == ValueKind::Threshold ? -severity : severity;
    }

private:
    ValueKind m_kind;
    std::vector<std::vector<double>> m_offsets;
};

} // namespace

ScanReader::ScanReader(const Project& project, ScanInfo scan, const QString& scaleId)
    : m_project(project), m_scan(std::move(scan)), m_scale(levelScale(m_scan, scaleId)) {
    refresh();
}

void ScanReader::refresh() {
    const auto added = m_project.points(m_scan, m_points.size());
    m_points.insert(m_points.end(), added.begin(), added.end());
    for (const ScanPoint& point : added) {
        m_stencils.erase(point.layer);
    }
}

const std::vector<Stencil>& ScanReader::stencils(std::size_t layer) {
    if (m_scan.adaptive && !m_stencils.contains(layer)) {
        m_stencils[layer] = fillingStencils(m_scan, m_points, layer);
    }
    return m_stencils[layer];
}

LevelMap ScanReader::toMap(ValueKind kind, std::span<const double> values, std::size_t layer,
                           const std::function<double(std::span<const double>)>& levelOf) {
    const std::size_t cells = m_scan.x.count * m_scan.y.count;
    const std::size_t width = kind == ValueKind::Level ? 1 : 2;
    const auto valueOf = [&](std::size_t point) { return values.subspan(point * width, width); };
    LevelMap map{m_scan.x, m_scan.y, std::vector(cells, kNaN), std::vector<std::size_t>(cells), m_scale.lowIsWorst};
    for (std::size_t point = 0; point < values.size() / width; ++point) {
        const auto cell = m_scan.cellOf(m_points[point].positionMm);
        if (!cell || m_points[point].layer != layer) {
            continue;
        }
        if (const double level = levelOf(valueOf(point)); isWorse(level, map.levels[*cell], map.lowIsWorst)) {
            map.levels[*cell] = level;
            map.points[*cell] = point;
        }
    }
    if (values.size() == m_points.size() * width) {
        for (const Stencil& stencil : stencils(layer)) {
            map.levels[stencil.cell] = levelOf(filledValue(kind, stencil, valueOf));
            map.points[stencil.cell] = kInterpolated;
        }
    }
    return map;
}

LevelMap ScanReader::map(BandOfScan band, std::size_t layer) {
    if (band.first == band.last) {
        return toMap(m_scan.values, m_project.readings(m_scan).slice(band.first, m_points.size()), layer,
                     [&](std::span<const double> value) {
                         return m_scale.level(rawLevel(m_scan.values, value, 0), layer, band.first);
                     });
    }
    const ValueKind kind = m_scan.values == ValueKind::Threshold ? ValueKind::Threshold : ValueKind::Level;
    return toMap(kind, peaksOf(band).values, layer, [&](std::span<const double> value) {
        const double db = rawLevel(kind, value, 0);
        return m_scale.linear ? fromDb(db) : db;
    });
}

LevelMap ScanReader::phaseMap(std::size_t frequency, std::size_t layer) {
    const bool throughProbe = m_scale.id.startsWith("field") && m_scan.probe;
    const Complex factor =
        throughProbe ? m_scan.probe->factorsAt(std::array{m_scan.frequencies[frequency]}).front() : 1;
    return toMap(m_scan.values, m_project.readings(m_scan).slice(frequency, m_points.size()), layer,
                 [&](std::span<const double> value) {
                     return std::arg(Complex(value.front(), value.back()) / factor) / kDegree;
                 });
}

std::vector<double> ScanReader::spectrum(std::size_t point) const {
    std::vector<double> levels(m_scan.frequencies.size());
    const auto convert = [&](std::size_t, std::span<const double> readings) {
        for (std::size_t f = 0; f < levels.size(); ++f) {
            levels[f] = m_scale.level(rawLevel(m_scan.values, readings, f), m_points[point].layer, f);
        }
    };
    m_project.readings(m_scan).visit(point, point + 1, convert, {});
    return levels;
}

ScanReader::Peaks& ScanReader::peaksOf(BandOfScan band) {
    if (!m_peaks.contains(band)) {
        std::erase_if(m_peaks, [&](const auto& entry) { return band != wholeBand() && entry.first != wholeBand(); });
        m_peaks[band].envelopes.assign(m_scan.layers(), std::vector(m_scan.frequencies.size(), kNaN));
    }
    return m_peaks[band];
}

bool ScanReader::advance(BandOfScan band, std::size_t mostPoints, const Task& task) {
    const bool thresholds = m_scan.values == ValueKind::Threshold;
    Peaks& peaks = peaksOf(band);
    const std::size_t first = peaks.values.size() / (thresholds ? 2 : 1);
    const std::size_t end = first + std::min(mostPoints, m_points.size() - first);
    const Severity severity(m_scan, m_scale);
    const auto take = [&](std::size_t point, std::span<const double> readings) {
        const std::size_t layer = m_points[point].layer;
        auto& envelope = peaks.envelopes.at(layer);
        double worst = -kInfinity;
        for (std::size_t f = band.first; f <= band.last; ++f) {
            const double here = severity.of(readings, layer, f);
            worst = std::max(worst, here);
            envelope[f] = envelope[f] > here ? envelope[f] : here;
        }
        const bool passed = thresholds && std::isinf(worst);
        peaks.values.push_back(passed ? readings[2 * band.first] + m_scale.offsetsDb[layer][band.first]
                                      : Severity::inDb(m_scan.values, worst));
        if (thresholds) {
            peaks.values.push_back(passed ? kPassed : kFailed);
        }
    };
    m_project.readings(m_scan).visit(first, end, take, task);
    return end == m_points.size();
}

std::vector<double> ScanReader::envelope(std::size_t layer) {
    std::vector<double> levels = peaksOf(wholeBand()).envelopes.at(layer);
    for (double& level : levels) {
        const double db = std::isnan(level) ? level : Severity::inDb(m_scan.values, level);
        level = m_scale.linear ? fromDb(db) : db;
    }
    return levels;
}

std::vector<HotSpot> ScanReader::hotSpotsOf(const LevelMap& map, BandOfScan band, std::size_t most,
                                            const LimitLine* limit) const {
    std::vector<HotSpot> spots;
    for (const std::size_t cell : hotSpots(map, most)) {
        const std::size_t point = map.points[cell];
        HotSpot& spot = spots.emplace_back(HotSpot{m_points[point].positionMm, band.first, map.levels[cell]});
        // One frequency needs no spectrum, which takes a read from every band of the store.
        const auto levels = band.first == band.last ? std::vector(band.last + 1, spot.level) : spectrum(point);
        for (std::size_t f = band.first; f <= band.last; ++f) {
            spot.frequency = isWorse(levels[f], levels[spot.frequency], m_scale.lowIsWorst) ? f : spot.frequency;
            if (limit != nullptr && limit->scale == m_scale.id && std::isfinite(levels[f])) {
                const double above = m_scale.inDb(levels[f]) - m_scale.inDb(limit->at(m_scan.frequencies[f]));
                spot.marginDb = std::fmin(spot.marginDb, m_scale.lowIsWorst ? above : -above);
            }
        }
        if (m_scan.values == ValueKind::Threshold) {
            const double state = m_project.readings(m_scan).slice(spot.frequency, point + 1).back();
            spot.monitor = m_scan.monitors.value(static_cast<qsizetype>(state - kFailed));
        }
    }
    return spots;
}

QStringList caveats(const ScanInfo& scan, std::span<const ScanPoint> points) {
    QStringList caveats;
    if (scan.simulated) {
        caveats << Text::tr("This is simulated data, not a measurement.");
    }
    if (points.size() < scan.plannedPoints) {
        caveats << Text::tr("The scan is incomplete: %1 of %2 points were measured.")
                       .arg(points.size())
                       .arg(scan.plannedPoints);
    }
    if (scan.adaptive) {
        caveats << Text::tr("Adaptive scan: the cells with a dot were measured, and the rest are interpolated.");
    }
    if (const auto overloaded = std::ranges::count(points, true, &ScanPoint::overloaded); overloaded > 0) {
        caveats << Text::tr("The analyser was overloaded at %1 points, which read too low. Add attenuation.")
                       .arg(overloaded);
    }
    return caveats + scan.warnings;
}

} // namespace nearscan
