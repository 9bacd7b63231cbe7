#include "scan/itinerary.h"

#include "maps/adaptive.h"
#include "maps/level_scale.h"

#include <algorithm>
#include <map>

namespace nearscan {

namespace {

/// The strongest frequency of each part of the band, unless its map is flat, as noise and ambient signals are.
Samples samplesOf(const Project& project, const ScanInfo& scan, std::size_t points, const Task& task) {
    constexpr std::size_t kParts = 12;
    constexpr double kLeastContrastDb = 10;
    const std::size_t count = scan.frequencies.size();
    std::vector<double> peaks(count, -kInfinity);
    std::vector<double> means(count);
    const auto take = [&](std::size_t, std::span<const double> readings) {
        for (std::size_t f = 0; f < count; ++f) {
            const double level =
                scan.values == ValueKind::Threshold ? -readings[2 * f] : rawLevel(scan.values, readings, f);
            peaks[f] = std::max(peaks[f], level);
            means[f] += level / static_cast<double>(points);
        }
    };
    project.readings(scan).visit(0, points, take, task);
    const auto hasContrast = [&](std::size_t f) {
        return scan.values == ValueKind::Threshold || peaks[f] - means[f] > kLeastContrastDb;
    };
    std::map<std::size_t, std::size_t> bestOfPart;
    for (const bool choosy : {true, false}) {
        for (std::size_t f = 0, found = bestOfPart.size(); f < count && found == 0; ++f) {
            if (!choosy || hasContrast(f)) {
                std::size_t& best = bestOfPart.try_emplace(f * kParts / count, f).first->second;
                best = peaks[f] > peaks[best] ? f : best;
            }
        }
    }
    Samples samples;
    for (const auto& [part, frequency] : bestOfPart) {
        samples.push_back(project.readings(scan).slice(frequency, points));
    }
    return samples;
}

} // namespace

Itinerary::Itinerary(const ScanJob& job, const Workspace& workspace)
    : m_job(job), m_workspace(workspace), m_grid(serpentine(job, workspace)), m_size(m_grid.size()),
      m_meanLegMm(checkPath(job, workspace, m_grid) / static_cast<double>(m_size) / std::sqrt(job.budget.value_or(1))) {
    if (job.budget) {
        const std::size_t layers = job.altitudesMm.size();
        const std::size_t cells = m_size / layers;
        m_size = layers *
                 std::max<std::size_t>(static_cast<std::size_t>(static_cast<double>(cells) * *job.budget + 1e-9), 1);
    }
    if (const auto& reference = job.reference) {
        const ScanPoint point = pointAbove(job, workspace, reference->placeMm, 0);
        checkPath(job, workspace, std::array{m_grid.front(), point});
    }
}

QStringList Itinerary::layOut(ScanInfo& scan) const {
    scan.x = m_job.xAxis();
    scan.y = m_job.yAxis();
    scan.altitudesMm = m_job.altitudesMm;
    scan.plannedPoints = m_size;
    scan.adaptive = m_size < m_grid.size();
    scan.domain.assign(scan.x.count * scan.y.count, false);
    for (const ScanPoint& point : m_grid) {
        scan.domain.at(scan.cellOf(point.positionMm).value_or(0)) = true;
    }
    QStringList warnings;
    if (const std::size_t left = placesOf(m_job).size() * scan.layers() - m_grid.size(); left > 0 && !m_job.fiveFaces) {
        warnings << Text::tr("%1 points are left out, in or near forbidden zones.").arg(left);
    }
    const auto raised = std::ranges::count_if(
        m_grid, [&](const ScanPoint& point) { return point.positionMm.z > m_job.altitudesMm[point.layer]; });
    if (raised > 0) {
        warnings << Text::tr("%1 points lie higher than the rest, over or near raised zones.").arg(raised);
    }
    return warnings;
}

void Itinerary::planRound(std::size_t index, const Project& project, const ScanInfo& scan, const Task& task) {
    const std::size_t perLayer = m_size / scan.layers();
    const std::size_t layer = index / perLayer;
    auto rounds = adaptiveRounds(perLayer);
    auto cells = evenCells(scan, rounds.front());
    rounds.front() = cells.size();
    if (rounds.back() < perLayer) {
        rounds.push_back(perLayer);
    }
    const auto end = std::ranges::upper_bound(rounds, index % perLayer);
    const std::size_t start = end == rounds.begin() ? 0 : *std::prev(end);
    m_roundStart = layer * perLayer + start;
    auto points = project.points(scan);
    points.resize(m_roundStart);
    if (end != rounds.begin()) {
        cells = tellingCells(scan, points, layer, samplesOf(project, scan, points.size(), task), *end - start, task);
    }
    m_round.clear();
    for (const std::size_t cell :
         inShortOrder(scan, cells, points.empty() ? Vec3{scan.x.start, scan.y.start} : points.back().positionMm)) {
        m_round.push_back(
            pointAbove(m_job, m_workspace, {scan.x.at(cell % scan.x.count), scan.y.at(cell / scan.x.count)}, layer));
    }
}

ScanPoint Itinerary::at(std::size_t index, const Project& project, const ScanInfo& scan, const Task& task) {
    if (!scan.adaptive) {
        return m_grid.at(index);
    }
    if (index - m_roundStart >= m_round.size()) {
        planRound(index, project, scan, task);
    }
    return m_round.at(index - m_roundStart);
}

std::optional<ScanPoint> Itinerary::after(std::size_t index) const {
    const auto& points = m_round.empty() ? m_grid : m_round;
    return index + 1 - m_roundStart < points.size() ? std::optional(points[index + 1 - m_roundStart]) : std::nullopt;
}

} // namespace nearscan
