#include "views/probe_view.h"

#include "common/form.h"
#include "common/widgets.h"
#include "jobs/structure_json.h"
#include "plots/chart_plot.h"
#include "plots/probe_charts.h"

#include <QSignalBlocker>
#include <QTabWidget>
#include <QTableWidget>
#include <QTableWidgetItem>

namespace nearscan {

namespace {

enum class Tab { Plots, Spread, Injection, Sweeps, Budget };

void fill(QTableWidget* widget, const TextTable& table) {
    widget->setColumnCount(static_cast<int>(table.header.size()));
    widget->setHorizontalHeaderLabels(table.header);
    widget->verticalHeader()->hide();
    fillTable(widget, table.rows);
}

} // namespace

ProbeView::ProbeView(QWidget* parent)
    : QWidget(parent), m_answer(headline()), m_trust(paragraph()), m_warnings(new Notice), m_tabs(new QTabWidget),
      m_factor(new ChartPlot), m_altitude(new ChartPlot), m_spread(new ChartPlot), m_dipoleLaw(new ChartPlot),
      m_boardField(new ChartPlot), m_board(new Form), m_sweeps(makeTable("sweepVerdicts", {})),
      m_budget(makeTable("budget", {})), m_table(makeTable("factors", {})) {
    m_answer->setObjectName("answer");
    m_altitude->setObjectName("altitudePlot");
    m_board->addNumber("thickness", tr("Board's thickness"), "mm", kSizeRangeMm, 1.6);
    m_board->addNumber("epsR", tr("Permittivity εr"), {}, kPermittivityRange, 4.5);
    m_board->addNumber("altitude", tr("Altitude"), "mm", kSizeRangeMm, 1);
    m_tabs->addTab(asWidget(inRow({m_factor, m_altitude})), tr("Fit"));
    m_tabs->addTab(m_spread, tr("Uncertainty and spread"));
    m_tabs->addTab(asWidget(inRow({m_dipoleLaw, inColumn({m_boardField, m_board})})), tr("Injection"));
    m_tabs->addTab(m_sweeps, tr("Sweeps"));
    m_tabs->addTab(m_budget, tr("Budget"));
    m_tabs->addTab(m_table, tr("Table"));
    setLayout(inColumn({m_answer, m_trust, m_warnings, m_tabs}));
    layout()->setContentsMargins({});
    connect(m_board, &Form::changed, this, &ProbeView::showBoardField);
    connect(m_sweeps, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* item) {
        emit overruled(static_cast<std::size_t>(item->row()), item->checkState() == Qt::Checked);
    });
}

void ProbeView::showBoardField() {
    try {
        m_boardField->setChart(boardFieldChart(m_probe,
                                               {m_board->number("thickness") * kMillimetre, m_board->number("epsR")},
                                               m_board->number("altitude") * kMillimetre));
    } catch (const InputError&) {
        m_boardField->setChart({}); // the form shows why
    }
}

void ProbeView::setTried(const Probe& tried) {
    m_factor->setChart(factorChart(tried));
    m_altitude->setChart(altitudeChart(tried));
    m_spread->setChart(spreadChart(tried));
    m_dipoleLaw->setChart(dipoleLawChart(tried));
}

void ProbeView::setProbe(const Probe& probe) {
    m_probe = probe;
    const bool injects = probe.kind.role == Role::Injector;
    const CalibrationRecord record = probe.record.value_or(CalibrationRecord());
    m_answer->setText(tr("%1: %2").arg(probe.kind.name, heightText(probe)));
    m_trust->setText(trustText(probe));
    m_warnings->tell(
        (listIf(probe.simulated, tr("This is simulated data, not a measurement.")) + record.warnings).join(' '),
        Notice::Tone::Warning);
    setTried(probe);
    m_altitude->setVisible(probe.record.has_value());
    m_dipoleLaw->setVisible(probe.record.has_value());
    for (const auto& [tab, shown] : {std::pair(Tab::Injection, injects),
                                     {Tab::Spread, !probe.uncertaintyDb.empty()},
                                     {Tab::Sweeps, probe.record.has_value()},
                                     {Tab::Budget, probe.record.has_value()}}) {
        m_tabs->setTabVisible(static_cast<int>(tab), shown);
    }
    if (injects) {
        showBoardField();
    }
    fill(m_sweeps, sweepTable(probe));
    fill(m_budget, budgetTable(probe));
    fill(m_table, factorTable(probe, 60));
    const QSignalBlocker quiet(m_sweeps);
    int row = 0;
    for (const MeasurementRecord& measurement :
         m_overrulable ? record.measurements : std::vector<MeasurementRecord>()) {
        for (const SweepRecord& sweep : measurement.sweeps) {
            m_sweeps->item(row++, m_sweeps->columnCount() - 1)
                ->setCheckState(sweep.verdict == Verdict::Used ? Qt::Checked : Qt::Unchecked);
        }
    }
}

} // namespace nearscan
