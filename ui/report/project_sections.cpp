#include "base/numbers.h"
#include "plots/scan_charts.h"
#include "report/sections.h"
#include "views/findings_view.h"
#include "views/map_controls.h"

#include <algorithm>
#include <ranges>
#include <set>

namespace nearscan {

namespace {

/// The unit that the user's limit line is in, or else the first.
QString scaleFor(const ScanInfo& scan, const Notes& notes) {
    const LimitLine* limit = limitOf(notes, scan);
    return limit != nullptr ? limit->scale : QString();
}

class ProjectReport {
public:
    ProjectReport(const Project& project, const ReportOptions& options, const Task& task)
        : m_project(project), m_notes(notesOf(project)),
          m_frequencies(options.frequencies.value_or(m_notes.reportFrequencies)), m_task(task),
          m_photo(placePhoto(project.document(m_notes.photo.picture), m_notes.photo.matches, 800)),
          m_content(titled(Text::tr("Near-field scan report"), options,
                           {{Text::tr("Device"), options.device.value_or(m_notes.device)},
                            {Text::tr("Remarks"), options.remarks.value_or(m_notes.remarks)}})) {}

    ReportContent write() {
        const auto scans = m_project.scans();
        std::vector<ScanReader> readers;
        m_content.addHeading(Text::tr("Summary"));
        const auto analyses = analysesOf(m_project);
        m_content.addParagraph(scans.empty() && analyses.empty() ? Text::tr("The project holds no scan.") : QString());
        for (const ScanInfo& scan : scans) {
            ScanReader& reader = readers.emplace_back(m_project, scan, scaleFor(scan, m_notes));
            reader.advance(reader.wholeBand(), kMaxScanPoints, m_task.part(readers.size() - 1, scans.size()));
            summarise(reader);
        }
        for (const Analysis& analysis : analyses) {
            m_content.simulated = m_content.simulated || analysis.findings.simulated;
            m_content.addSubheading(analysis.findings.title);
            m_content.addParagraph(analysis.findings.answer, true);
        }
        for (const Analysis& analysis : analyses) {
            addFindings(analysis.findings);
        }
        for (ScanReader& reader : readers) {
            addScan(reader);
        }
        for (const auto& [first, second] : m_notes.comparisons) {
            const auto a = std::ranges::find(scans, first, &ScanInfo::id);
            const auto b = std::ranges::find(scans, second, &ScanInfo::id);
            if (a != scans.end() && b != scans.end()) {
                addComparison(*a, *b);
            }
        }
        for (const Probe& probe : m_project.probes()) {
            m_content.addHeading(Text::tr("Calibration of the probe \"%1\"").arg(probe.kind.name), true);
            addCalibration(m_content, probe, false);
        }
        return m_content;
    }

private:
    std::vector<HotSpot> spotsOf(ScanReader& reader, const LevelMap& map, BandOfScan band, std::size_t most) const {
        return reader.hotSpotsOf(map, band, most, limitOf(m_notes, reader.scan()));
    }

    void addMap(MapChart chart, const QString& caption) {
        const double shape = chart.map.y.edges().size() / chart.map.x.edges().size();
        m_content.addFigure({MapScene{.photo = m_photo,
                                      .opacity = m_notes.photo.mapOpacity,
                                      .chart = std::move(chart),
                                      .zones = m_notes.zones},
                             static_cast<int>(std::clamp(510 * shape + 60, 200.0, 420.0))},
                            caption);
    }

    void addFindings(const Findings& findings) {
        m_content.addHeading(findings.title, true);
        m_content.addParagraph(findings.answer, true);
        m_content.addParagraph(findings.trust);
        m_content.addWarnings(caveats(findings));
        for (const auto& [caption, content, beside] : findings.exhibits) {
            if (const auto* chart = std::get_if<Chart>(&content)) {
                m_content.addFigure({*chart, 270}, caption, beside && chart->axes != Chart::Axes::Polar);
            } else if (const auto* map = std::get_if<MapChart>(&content)) {
                m_content.addFigure({sceneOf(*map, {m_photo, m_notes.photo.mapOpacity}), 260}, caption,
                                    beside && map->xLabel.isEmpty());
            } else {
                m_content.addSubheading(caption);
                m_content.addTable(std::get<TextTable>(content));
            }
        }
    }

    void summarise(ScanReader& reader) {
        const ScanInfo& scan = reader.scan();
        const auto lowest =
            static_cast<std::size_t>(std::ranges::min_element(scan.altitudesMm) - scan.altitudesMm.begin());
        const auto spots = spotsOf(reader, reader.map(reader.wholeBand(), lowest), reader.wholeBand(), 3);
        m_content.simulated = m_content.simulated || scan.simulated;
        m_content.addSubheading(scan.name);
        m_content.addParagraph(weakestText(spots, scan, reader.scale(), reader.points().size()), true);
        m_content.addTable(hotSpotTable(spots, scan, reader.scale(), m_notes));
        m_content.addWarnings(caveats(scan, reader.points()));
    }

    void addLayer(ScanReader& reader, std::size_t layer) {
        const ScanInfo& scan = reader.scan();
        const LevelMap worst = reader.map(reader.wholeBand(), layer);
        const auto spots = spotsOf(reader, worst, reader.wholeBand(), 10);
        const QString where = scan.layers() > 1
                                  ? Text::tr(", at an altitude of %1 mm").arg(formatNumber(scan.altitudesMm[layer]))
                                  : QString();
        const auto addBand = [&](const LevelMap& map, BandOfScan band, std::vector<MapMark> marks) {
            const QString grey = std::ranges::count(map.levels, kInfinity) > 0
                                     ? Text::tr("; grey cells passed at the highest power")
                                     : QString();
            addMap({.map = map, .label = reader.scale().label(), .marks = std::move(marks)},
                   Text::tr("Map, %1").arg(describe(band, scan.frequencies)) + where + grey);
        };
        addBand(worst, reader.wholeBand(), hotSpotMarks(spots, scan, m_notes));
        TextTable table = hotSpotTable(spots, scan, reader.scale(), m_notes);
        table.header.prepend(Text::tr("No."));
        for (std::size_t i = 0; i < table.rows.size(); ++i) {
            table.rows[i].prepend(QString::number(i + 1));
        }
        m_content.addSubheading(Text::tr("Hot spots") + where);
        m_content.addTable(table);
        if (scan.frequencies.size() == 1) {
            return;
        }
        Chart spectra = spectrumChart(scan, reader.scale(), reader.envelope(layer), limitOf(m_notes, scan));
        for (std::size_t i = 0; i < std::min<std::size_t>(spots.size(), 3); ++i) {
            const std::size_t point = worst.points[worst.cellAt(spots[i].placeMm.x, spots[i].placeMm.y).value_or(0)];
            spectra.curves.push_back({Text::tr("Spot %1").arg(i + 1), scan.frequencies, reader.spectrum(point)});
        }
        spectra.yLabel = reader.scale().label();
        m_content.addFigure({spectra, 260}, Text::tr("Spectra") + where);
        std::set<std::size_t> chosen;
        for (const double frequency : m_frequencies) {
            if (Interval{0.98 * scan.frequencies.front(), 1.02 * scan.frequencies.back()}.contains(frequency)) {
                chosen.insert(nearestIndex(scan.frequencies, frequency));
            }
        }
        if (m_frequencies.empty() && !spots.empty()) {
            chosen.insert(spots.front().frequency);
        }
        for (const std::size_t f : chosen) {
            m_task.checkpoint();
            addBand(reader.map({f, f}, layer), {f, f}, {});
        }
    }

    void addScan(ScanReader& reader) {
        const ScanInfo& scan = reader.scan();
        m_content.addHeading(scan.name, true);
        auto facts = setUpOf(scan, reader.points().size(), effortOf(reader.points()));
        facts.push_back({Text::tr("Instruments"), scan.instruments.join('\n')});
        m_content.addFacts(facts);
        m_content.addWarnings(caveats(scan, reader.points()));
        // The lower layers of a box are only its rim, which makes no map.
        const auto countIn = [&](std::size_t layer) {
            return std::ranges::count(reader.points(), layer, &ScanPoint::layer);
        };
        const auto fullest =
            std::ranges::max(std::views::iota(std::size_t{0}, scan.layers()) | std::views::transform(countIn));
        const bool complete = reader.points().size() >= scan.plannedPoints;
        QStringList rims;
        for (std::size_t layer = 0; layer < scan.layers(); ++layer) {
            if (complete && 2 * countIn(layer) < fullest) {
                rims << formatNumber(scan.altitudesMm[layer]);
            } else {
                addLayer(reader, layer);
            }
        }
        m_content.addParagraph(rims.isEmpty()
                                   ? QString()
                                   : Text::tr("Altitudes with too few points for a map: %1 mm.").arg(rims.join(", ")));
        if (!scan.drift.empty()) {
            m_content.addFigure({referenceDriftChart(scan), 170}, Text::tr("Drift of the reference point"));
        }
    }

    void addComparison(const ScanInfo& first, const ScanInfo& second) {
        m_content.addHeading(Text::tr(R"x(Comparison of "%1" (first) and "%2" (second))x").arg(first.name, second.name),
                             true);
        ScanReader a(m_project, first, scaleFor(first, m_notes));
        ScanReader b(m_project, second, a.scale().id);
        const Interval shared{std::max(first.frequencies.front(), second.frequencies.front()),
                              std::min(first.frequencies.back(), second.frequencies.back())};
        try {
            requireComparable(a.scale(), b.scale());
            const BandOfScan band{nearestIndex(first.frequencies, shared.low),
                                  nearestIndex(first.frequencies, shared.high)};
            const BandOfScan other = sameBandIn(second, first, band);
            a.advance(band, kMaxScanPoints, {m_task.stop});
            b.advance(other, kMaxScanPoints, {m_task.stop});
            const LevelMap mapA = a.map(band, 0);
            const LevelMap mapB = b.map(other, sameLayerIn(second, first, 0));
            m_content.addFacts(
                {{first.name, weakestText(spotsOf(a, mapA, band, 1), first, a.scale(), a.points().size())},
                 {second.name, weakestText(spotsOf(b, mapB, other, 1), second, b.scale(), b.points().size())}});
            addMap(differenceChart(mapA, mapB, a.scale()),
                   Text::tr("Difference, %1").arg(describe(band, first.frequencies)));
        } catch (const InputError& error) {
            m_content.addWarnings({error.message()});
        }
    }

    const Project& m_project;
    Notes m_notes;
    std::vector<double> m_frequencies;
    const Task& m_task;
    PlacedPhoto m_photo;
    ReportContent m_content;
};

} // namespace

ReportContent reportOf(const Project& project, const ReportOptions& options, const Task& task) {
    return ProjectReport(project, options, task).write();
}

} // namespace nearscan
