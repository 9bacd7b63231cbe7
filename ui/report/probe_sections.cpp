#include "base/numbers.h"
#include "report/sections.h"

#include <QDate>
#include <QSettings>

namespace nearscan {

namespace {

constexpr int kPlotHeight = 270;

QString methodOf(const Probe& probe) {
    if (!probe.record) {
        return probe.origin.isEmpty() ? Text::tr("The probe's file does not say how it was calibrated.")
                                      : Text::tr("Imported from %1.").arg(probe.origin);
    }
    if (probe.kind.role == Role::Injector) {
        return Text::tr("The probe faced a calibrated receiver at several distances. h_inj is the height above its tip "
                        "from which its field "
                        "falls as that of a dipole, and the moment follows from that field (Boyer 2022). Uncertainties "
                        "are expanded, k = 2.");
    }
    return Text::tr("S21 was measured at several altitudes above a structure whose field is computed. h_eff is the "
                    "height above the tip at "
                    "which the performance factor (PF, probe voltage over field) varies least with altitude (Boyer "
                    "2021). Uncertainties are expanded, k = 2.");
}

} // namespace

ReportOptions ReportOptions::remembered() {
    const QSettings settings;
    const auto text = [&](const QString& key) { return settings.value("report/" + key).toString(); };
    return {text("lab").replace("; ", "\n"), text("logo"), text("operator"), text("paper") == "Letter"};
}

ReportContent titled(const QString& title, const ReportOptions& options, const std::vector<QStringList>& facts) {
    ReportContent content;
    content.title = title;
    const QImage logo = options.logoFile.isEmpty() ? QImage() : QImage::fromData(importPicture(options.logoFile));
    std::vector<QStringList> all = facts;
    all.push_back({Text::tr("Operator"), options.operatorName});
    all.push_back({Text::tr("Date of issue"), QDate::currentDate().toString(Qt::ISODate)});
    content.addTitle(logo.width() > 900 ? logo.scaledToWidth(900, Qt::SmoothTransformation) : logo, options.lab, all);
    return content;
}

void addCalibration(ReportContent& content, const Probe& probe, bool withSweeps) {
    const CalibrationRecord record = probe.record.value_or(CalibrationRecord());
    content.simulated = content.simulated || probe.simulated;
    content.addParagraph(heightText(probe), true);
    content.addParagraph(trustText(probe));
    content.addWarnings(record.warnings);
    std::vector<QStringList> facts{
        {Text::tr("Field"), nameOf(probe.kind.field, kComponentNames)},
        {Text::tr("Loop's diameter"),
         probe.kind.loopDiameter > 0 ? formatNumber(probe.kind.loopDiameter / kMillimetre) + " mm" : QString()},
        {Text::tr("Calibrated on"), probe.date.toLocalTime().date().toString(Qt::ISODate)},
        {Text::tr("Method"), methodOf(probe)}};
    for (std::size_t i = 0; i < record.measurements.size(); ++i) {
        const MeasurementRecord& measurement = record.measurements[i];
        const QString model =
            measurement.model == FieldModel::Layered ? Text::tr("layered-medium model") : Text::tr("closed forms");
        facts.push_back({Text::tr("Structure %1").arg(i + 1),
                         describe(measurement) + (measurement.structure ? "; " + model : QString())});
    }
    facts.push_back({Text::tr("Instruments"), probe.record && record.instruments.isEmpty()
                                                  ? Text::tr("Not recorded: the sweeps came from files.")
                                                  : record.instruments.join('\n')});
    content.addFacts(facts);
    const QString factor = factorName(probe.kind.role);
    content.addFigure({factorChart(probe), kPlotHeight},
                      Text::tr("%1 against frequency; grey is outside the valid range").arg(factor));
    if (probe.record) {
        content.addFigure({altitudeChart(probe), kPlotHeight},
                          Text::tr("%1 against altitude, before and after the fit").arg(factor));
    }
    if (probe.record && probe.kind.role == Role::Injector) {
        content.addFigure({dipoleLawChart(probe), kPlotHeight}, Text::tr("The dipole law"));
    }
    if (record.measurements.size() > 1) {
        content.addFigure({spreadChart(probe), kPlotHeight}, Text::tr("Spread between the structures"));
    }
    content.addSubheading(Text::tr("Calibration table"));
    content.addTable(factorTable(probe, withSweeps ? 40 : 12));
    if (probe.record) {
        content.addSubheading(Text::tr("Uncertainty budget"));
        content.addTable(budgetTable(probe));
    }
    if (probe.record && withSweeps) {
        content.addSubheading(Text::tr("Sweeps, at %1").arg(formatFrequency(record.referenceFrequency)));
        content.addTable(sweepTable(probe));
    }
}

ReportContent certificateOf(const Probe& probe, const ReportOptions& options) {
    ReportContent content =
        titled(Text::tr("Probe calibration certificate"), options, {{Text::tr("Probe"), probe.kind.name}});
    content.addHeading(Text::tr("Result"));
    addCalibration(content, probe, true);
    return content;
}

} // namespace nearscan
