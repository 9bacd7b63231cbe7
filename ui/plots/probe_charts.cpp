#include "plots/probe_charts.h"

#include "base/numbers.h"
#include "calibration/uncertainty.h"

#include <algorithm>
#include <set>

namespace nearscan {

namespace {

QString factorLabel(const Probe& probe) {
    return factorName(probe.kind.role) + ", " + factorUnit(probe.kind);
}

Chart overFrequency(const Probe& probe, const QString& label) {
    const bool wide = probe.frequencies.back() > 5 * probe.frequencies.front();
    return {.yLabel = label,
            .axes = wide ? Chart::Axes::LogFrequency : Chart::Axes::Frequency,
            .trusted = probe.usableRange(),
            .leastSpan = 1};
}

CalibrationRecord recordOf(const Probe& probe) {
    return probe.record.value_or(CalibrationRecord());
}

QString numbered(const CalibrationRecord& record, std::size_t index, const QString& name) {
    return record.measurements.size() > 1 ? Text::tr("%1, structure %2").arg(name).arg(index + 1) : name;
}

} // namespace

QString heightText(const Probe& probe) {
    const QString spread =
        probe.heightUncertainty ? " ± " + formatFixed(*probe.heightUncertainty / kMillimetre, 2) : QString();
    return heightName(probe.kind.role) + " = " + formatFixed(probe.height / kMillimetre, 2) + spread + " mm";
}

QString trustText(const Probe& probe) {
    const Interval valid = probe.usableRange();
    Interval uncertainty{kInfinity, 0};
    double spread = 0;
    for (std::size_t f = 0; f < probe.uncertaintyDb.size(); ++f) {
        if (valid.contains(probe.frequencies[f])) {
            uncertainty = {std::min(uncertainty.low, probe.uncertaintyDb[f]),
                           std::max(uncertainty.high, probe.uncertaintyDb[f])};
            spread = std::max(spread, probe.record ? probe.record->spreadDb(f) : 0);
        }
    }
    QString text = Text::tr("Valid from %1.").arg(formatBand(valid)) + ' ';
    text += uncertainty.size() < 0 ? Text::tr("It states no uncertainty.")
                                   : Text::tr("%1 is known to ± %2 dB at best and ± %3 dB at worst (k = 2).")
                                         .arg(factorName(probe.kind.role), formatFixed(uncertainty.low, 2),
                                              formatFixed(uncertainty.high, 2));
    return spread > 0 ? text + ' ' + Text::tr("The structures agree within %1 dB.").arg(formatFixed(spread, 2)) : text;
}

Chart factorChart(const Probe& probe) {
    Chart chart = overFrequency(probe, factorLabel(probe));
    const QString name = factorName(probe.kind.role);
    chart.curves.push_back({probe.uncertaintyDb.empty() ? name : Text::tr("%1 ± uncertainty").arg(name),
                            probe.frequencies, probe.factorDb, Curve::Style::Line, probe.uncertaintyDb});
    const CalibrationRecord record = recordOf(probe);
    for (std::size_t i = 0; i < record.measurements.size() && record.measurements.size() > 1; ++i) {
        chart.curves.push_back({Text::tr("Structure %1").arg(i + 1), probe.frequencies, record.measurements[i].factorDb,
                                Curve::Style::Dashed});
    }
    return chart;
}

Chart spreadChart(const Probe& probe) {
    Chart chart = factorChart(probe);
    chart.yLabel = Text::tr("Deviation from the fit, dB");
    for (Curve& curve : chart.curves) {
        std::ranges::transform(curve.y, probe.factorDb, curve.y.begin(), std::minus());
    }
    return chart;
}

Chart altitudeChart(const Probe& probe) {
    const CalibrationRecord record = recordOf(probe);
    Chart chart{Text::tr("Altitude (mm), at %1").arg(formatFrequency(record.referenceFrequency)), factorLabel(probe)};
    Curve leftOut{.name = Text::tr("Left out"), .style = Curve::Style::Points};
    for (std::size_t i = 0; i < record.measurements.size(); ++i) {
        Curve after{.name = numbered(record, i, Text::tr("After the fit")), .style = Curve::Style::LineAndPoints};
        Curve before{.name = numbered(record, i, Text::tr("Before")), .style = Curve::Style::LineAndPoints};
        const auto add = [](Curve& curve, const SweepRecord& sweep, double level) {
            curve.x.push_back(sweep.altitude / kMillimetre);
            curve.y.push_back(level);
        };
        for (const SweepRecord& sweep : record.measurements[i].sweeps) {
            add(sweep.verdict == Verdict::Used ? after : leftOut, sweep, sweep.afterDb);
            add(before, sweep, sweep.altitude > 0 ? sweep.beforeDb : kNaN);
        }
        chart.curves.insert(chart.curves.end(), {after, before});
    }
    if (!leftOut.x.empty()) {
        chart.curves.push_back(leftOut);
    }
    return chart;
}

Chart dipoleLawChart(const Probe& probe) {
    const CalibrationRecord record = recordOf(probe);
    Curve measured{.name = Text::tr("Measured"), .style = Curve::Style::Points};
    Curve law{.name = Text::tr("Dipole law")};
    const double moment = probe.factorDb[nearestIndex(probe.frequencies, record.referenceFrequency)];
    for (const MeasurementRecord& measurement : record.measurements) {
        for (const SweepRecord& sweep : measurement.sweeps) {
            measured.x.push_back((sweep.altitude + probe.height + measurement.receiverHeight) / kMillimetre);
            measured.y.push_back(sweep.s21Db);
            law.y.push_back(sweep.s21Db - sweep.afterDb + moment);
        }
    }
    law.x = measured.x;
    return {.xLabel = Text::tr("Distance between the probes' centres (mm)"),
            .yLabel = Text::tr("|S21| at %1, dB").arg(formatFrequency(record.referenceFrequency)),
            .curves = {law, measured}};
}

Chart boardFieldChart(const Probe& probe, const Board& board, double altitude) {
    const Component field = probe.kind.field;
    Chart chart =
        overFrequency(probe, Text::tr("Field in the board for 1 W, %1").arg(isMagnetic(field) ? "A/m" : "V/m"));
    const double perMoment = peakFieldInBoard(field, board, std::max(altitude + probe.height, 1e-5));
    Curve& curve = chart.curves.emplace_back(Curve{.x = probe.frequencies});
    for (std::size_t f = 0; f < curve.x.size(); ++f) {
        curve.y.push_back(perMoment * fromDb(probe.factorDb[f]) * std::abs(dipoleScale(field, curve.x[f])));
    }
    chart.leastSpan = std::ranges::max(curve.y) / 5;
    return chart;
}

Chart driftChart(const Drift& drift) {
    return {.yLabel = Text::tr("Difference, dB"),
            .axes = frequencyAxesFor(drift.frequencies),
            .curves = {{{}, drift.frequencies, drift.differenceDb, Curve::Style::Line, drift.uncertaintyDb}},
            .leastSpan = 1};
}

TextTable factorTable(const Probe& probe, std::size_t count) {
    TextTable table{{Text::tr("Frequency"), factorLabel(probe), Text::tr("Uncertainty (k = 2), dB"),
                     Text::tr("Phase, °"), Text::tr("Remark")}};
    std::set<std::size_t> rows;
    for (const double frequency : logSpace({probe.frequencies.front(), probe.frequencies.back()}, count)) {
        rows.insert(nearestIndex(probe.frequencies, frequency));
    }
    for (const std::size_t f : rows) {
        table.rows.push_back(
            {formatFrequency(probe.frequencies[f]), formatFixed(probe.factorDb[f], 2),
             probe.uncertaintyDb.empty() ? QString() : "± " + formatFixed(probe.uncertaintyDb[f], 2),
             probe.phaseDeg.empty() ? QString() : formatFixed(probe.phaseDeg[f], 1),
             probe.usableRange().contains(probe.frequencies[f]) ? QString() : Text::tr("outside the valid range")});
    }
    return table;
}

TextTable sweepTable(const Probe& probe) {
    TextTable table{{Text::tr("Structure"), Text::tr("Altitude, mm"), Text::tr("File"), Text::tr("|S21|, dB"),
                     factorLabel(probe), Text::tr("In the fit")}};
    int number = 0;
    for (const MeasurementRecord& measurement : recordOf(probe).measurements) {
        ++number;
        for (const SweepRecord& sweep : measurement.sweeps) {
            table.rows.push_back({QString::number(number), formatNumber(sweep.altitude / kMillimetre), sweep.file,
                                  formatFixed(sweep.s21Db, 2), formatFixed(sweep.afterDb, 2), describe(sweep)});
        }
    }
    return table;
}

TextTable budgetTable(const Probe& probe) {
    const CalibrationRecord record = recordOf(probe);
    std::set<std::size_t> columns;
    for (const double frequency : {probe.usableRange().low, record.referenceFrequency, probe.usableRange().high}) {
        columns.insert(nearestIndex(probe.frequencies, frequency));
    }
    TextTable table{{Text::tr("Source (k = 2)"), heightName(probe.kind.role) + ", mm"}};
    for (const std::size_t f : columns) {
        table.header << Text::tr("dB at %1").arg(formatFrequency(probe.frequencies[f]));
    }
    const auto add = [&](const QString& name, const BudgetLine& line) {
        QStringList& row = table.rows.emplace_back(QStringList{name, formatFixed(line.height / kMillimetre, 3)});
        for (const std::size_t f : columns) {
            row << formatFixed(line.factorDb[f], 3);
        }
    };
    for (const BudgetLine& line : record.budget) {
        add(describe(line.source), line);
    }
    if (!record.budget.empty()) {
        add(Text::tr("Combined"), combined(record.budget));
    }
    return table;
}

} // namespace nearscan
