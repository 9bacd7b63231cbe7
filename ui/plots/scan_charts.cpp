#include "plots/scan_charts.h"

#include "base/numbers.h"
#include "jobs/scan_job.h"

#include <algorithm>

namespace nearscan {

namespace {

void addJobRows(const ScanJob& job, const Effort& effort, std::vector<QStringList>& rows) {
    if (job.kind == ScanKind::Vna) {
        rows.push_back(
            {Text::tr("VNA"), Text::tr("%1 dBm, IF bandwidth %2")
                                  .arg(formatNumber(job.sweep.powerDbm), formatFrequency(job.sweep.ifbwHz))});
    } else if (job.kind == ScanKind::Emission) {
        rows.push_back({Text::tr("Analyser"), Text::tr("RBW %1, %2 detector, attenuation %3 dB")
                                                  .arg(formatFrequency(job.emission.rbwHz),
                                                       nameOf(job.emission.detector, {Text::tr("peak"), Text::tr("RMS"),
                                                                                      Text::tr("quasi-peak")}),
                                                       formatNumber(job.emission.attenuationDb))});
    } else {
        const PowerSettings& power = job.immunity.power;
        rows.push_back(
            {Text::tr("Forward power"),
             Text::tr("%1 to %2 dBm, to %3 dB; %4; dwell %5 ms")
                 .arg(formatNumber(power.minDbm), formatNumber(power.maxDbm), formatNumber(power.resolutionDb),
                      describe(job.immunity.modulation), formatNumber(power.dwellMs))});
        for (const MonitorSetup& monitor : job.immunity.monitors) {
            rows.push_back({Text::tr("Monitor"), describe(monitor)});
        }
        rows.push_back({Text::tr("Search"), Text::tr("%1 dwells; worst overshoot %2 dB")
                                                .arg(effort.dwells)
                                                .arg(formatFixed(effort.worstOvershootDb, 1))});
        rows.push_back({Text::tr("Board"),
                        Text::tr("%1 mm thick, εr %2")
                            .arg(formatNumber(job.board.thickness / kMillimetre), formatNumber(job.board.epsR))});
    }
}

} // namespace

Chart spectrumChart(const ScanInfo& scan, const LevelScale& scale, const std::vector<double>& envelope,
                    const LimitLine* limit) {
    Chart chart{.yLabel = scale.unit,
                .axes = frequencyAxesFor(scan.frequencies),
                .curves = {{Text::tr("Worst on the board"), scan.frequencies, envelope}}};
    if (scan.probe && scale.id.startsWith("field")) {
        chart.trusted = scan.probe->usableRange();
    }
    if (limit != nullptr && limit->scale == scale.id) {
        Curve& line = chart.curves.emplace_back(
            Curve{Text::tr("Limit"), scan.frequencies, scan.frequencies, Curve::Style::Dashed});
        std::ranges::transform(line.x, line.y.begin(), [&](double frequency) { return limit->at(frequency); });
    }
    return chart;
}

Chart referenceDriftChart(const ScanInfo& scan) {
    Curve curve{.style = Curve::Style::LineAndPoints};
    for (const DriftSample& sample : scan.drift) {
        curve.x.push_back(static_cast<double>(sample.points));
        curve.y.push_back(sample.levelDb - scan.drift.front().levelDb);
    }
    return {.xLabel = Text::tr("Points measured"), .yLabel = Text::tr("Drift, dB"), .curves = {curve}, .leastSpan = 1};
}

const LimitLine* limitOf(const Notes& notes, const ScanInfo& scan) {
    return notes.limits.contains(scan.id) ? &notes.limits.at(scan.id) : nullptr;
}

SpotNote noteOn(const HotSpot& spot, const ScanInfo& scan, const Notes& notes) {
    const auto index = notes.spotNear(scan.id, spot.placeMm, 1.45 * scan.x.step);
    return index ? notes.spots[*index] : SpotNote{scan.id, spot.placeMm};
}

TextTable hotSpotTable(std::span<const HotSpot> spots, const ScanInfo& scan, const LevelScale& scale,
                       const Notes& notes) {
    TextTable table{{Text::tr("x, mm"), Text::tr("y, mm"), Text::tr("Frequency"), Text::tr("Level"),
                     Text::tr("Margin, dB"), Text::tr("Monitor"), Text::tr("Name"), Text::tr("Note")}};
    for (const HotSpot& spot : spots) {
        const SpotNote note = noteOn(spot, scan, notes);
        table.rows.push_back({formatNumber(spot.placeMm.x), formatNumber(spot.placeMm.y),
                              formatFrequency(scan.frequencies[spot.frequency]), scale.format(spot.level),
                              std::isnan(spot.marginDb) ? QString() : formatFixed(spot.marginDb, 1), spot.monitor,
                              note.name, note.note});
    }
    return table;
}

std::vector<MapMark> hotSpotMarks(std::span<const HotSpot> spots, const ScanInfo& scan, const Notes& notes) {
    constexpr std::size_t kUnnamedShown = 5;
    std::vector<MapMark> marks;
    for (std::size_t i = 0; i < spots.size(); ++i) {
        if (const QString name = noteOn(spots[i], scan, notes).name; i < kUnnamedShown || !name.isEmpty()) {
            marks.push_back({spots[i].placeMm, (QString::number(i + 1) + ' ' + name.left(24)).trimmed()});
        }
    }
    return marks;
}

QString weakestText(std::span<const HotSpot> spots, const ScanInfo& scan, const LevelScale& scale, std::size_t points) {
    if (spots.empty()) {
        return points > 0 && scale.lowIsWorst
                   ? Text::tr("The device passed at the highest power wherever it was tried.")
                   : Text::tr("Nothing has been measured here yet.");
    }
    const HotSpot& spot = spots.front();
    return (scale.lowIsWorst ? Text::tr("Weakest: %1 at x = %2, y = %3 mm, %4")
                             : Text::tr("Peak: %1 at x = %2, y = %3 mm, %4"))
        .arg(scale.format(spot.level), formatNumber(spot.placeMm.x), formatNumber(spot.placeMm.y),
             formatFrequency(scan.frequencies[spot.frequency]));
}

std::vector<QStringList> setUpOf(const ScanInfo& scan, std::size_t points, const Effort& effort) {
    QStringList altitudes;
    std::ranges::transform(scan.altitudesMm, std::back_inserter(altitudes), formatNumber);
    const auto span = [](const Axis& axis) {
        return Text::tr("%1 to %2").arg(formatNumber(axis.centres().low), formatNumber(axis.centres().high));
    };
    std::vector<QStringList> rows{
        {Text::tr("Area"),
         Text::tr("x %1, y %2 mm, in steps of %3 mm").arg(span(scan.x), span(scan.y), formatNumber(scan.x.step))},
        {Text::tr("Altitude"), altitudes.isEmpty() ? QString() : altitudes.join("; ") + " mm"},
        {Text::tr("Points"), Text::tr("%1 of %2").arg(points).arg(scan.plannedPoints)},
        {Text::tr("Frequencies"), Text::tr("%1, from %2")
                                      .arg(scan.frequencies.size())
                                      .arg(formatBand({scan.frequencies.front(), scan.frequencies.back()}))},
        {Text::tr("Probe"),
         scan.probe ? Text::tr("%1, as %2")
                          .arg(scan.probe->kind.name, nameOf(scan.component().value_or(Component::Hy), kComponentNames))
                    : QString()},
        {Text::tr("Started"), scan.started.toLocalTime().toString("yyyy-MM-dd HH:mm")},
        {Text::tr("Duration"), scan.seconds > 0 ? formatDuration(scan.seconds) : QString()},
        {Text::tr("Source"), scan.source}};
    if (!scan.job.isEmpty()) {
        addJobRows(readScanJob({scan.job, scan.name}), effort, rows);
    }
    std::erase_if(rows, [](const QStringList& row) { return row.back().isEmpty(); });
    return rows;
}

void requireComparable(const LevelScale& first, const LevelScale& second) {
    if (first.unit != second.unit || first.lowIsWorst != second.lowIsWorst) {
        throw InputError(Text::tr("These scans cannot be compared as %1 and %2. Choose a unit that both have.")
                             .arg(first.label(), second.label()));
    }
}

BandOfScan sameBandIn(const ScanInfo& other, const ScanInfo& scan, BandOfScan band) {
    const auto same = [&](std::size_t index) {
        const double wanted = scan.frequencies[index];
        const std::size_t found = nearestIndex(other.frequencies, wanted);
        if (std::abs(other.frequencies[found] - wanted) > 0.02 * wanted) {
            throw InputError(Text::tr("\"%1\" was not measured near %2. Choose frequencies that both scans have.")
                                 .arg(other.name, formatFrequency(wanted)));
        }
        return found;
    };
    return {same(band.first), same(band.last)};
}

std::size_t sameLayerIn(const ScanInfo& other, const ScanInfo& scan, std::size_t layer) {
    if (scan.altitudesMm.empty() || other.altitudesMm.empty()) {
        return 0;
    }
    const auto nearest = std::ranges::min_element(other.altitudesMm, {},
                                                  [&](double mm) { return std::abs(mm - scan.altitudesMm[layer]); });
    return static_cast<std::size_t>(nearest - other.altitudesMm.begin());
}

MapChart differenceChart(LevelMap first, LevelMap second, const LevelScale& scale) {
    for (LevelMap* map : {&first, &second}) {
        std::ranges::transform(map->levels, map->levels.begin(),
                               [&](double level) { return std::isfinite(level) ? scale.inDb(level) : level; });
    }
    MapChart chart{difference(first, second), Text::tr("First less second (dB)"), ColourScale::Diverging};
    chart.map.lowIsWorst = scale.lowIsWorst;
    return chart;
}

} // namespace nearscan
