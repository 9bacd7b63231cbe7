#include "window/probe_library.h"

#include "base/numbers.h"
#include "calibration/factor_table.h"
#include "common/form_dialog.h"
#include "files/probe_file.h"
#include "files/text_file.h"
#include "report/report_dialog.h"
#include "wizards/wizard.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QItemSelectionModel>
#include <QListWidget>
#include <QListWidgetItem>
#include <QStackedWidget>

#include <algorithm>

namespace nearscan {

ProbeLibrary::ProbeLibrary(QWidget* parent)
    : QDialog(parent), m_list(new QListWidget), m_stack(new QStackedWidget), m_view(new ProbeView),
      m_verdict(headline({}, 1.15)), m_drift(new ChartPlot), m_notice(new Notice) {
    setWindowTitle(tr("Probe library"));
    setAttribute(Qt::WA_DeleteOnClose);
    m_list->setObjectName("probes");
    m_verdict->setObjectName("verdict");
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_stack->addWidget(paragraph(tr("Select a probe to see it, or two to compare them.")));
    m_stack->addWidget(m_view);
    m_stack->addWidget(asWidget(inColumn({m_verdict, m_drift})));
    const auto addFile = [this] {
        for (const QString& path : askForFiles(this, windowTitle(), tr("Probes (*.json)"), true)) {
            reload(saveToLibrary(readProbeFile(path)));
        }
    };
    QWidget* side = asWidget(inColumn(
        {m_list, button("addFile", tr("Add a probe file…"), this, addFile),
         button("importTable", tr("Import a maker's table…"), this, [this] { importTable(); }),
         button("export", tr("Export…"), this, [this] { exportProbe(); }),
         button("certificate", tr("Certificate…"), this, [this] { (new ReportDialog(one(), this))->open(); })}));
    side->setFixedWidth(260);
    setLayout(inColumn({inRow({side, m_stack}), m_notice}));
    resize(1200, 640);
    connect(m_list, &QListWidget::itemSelectionChanged, this, &ProbeLibrary::showSelection);
    reload();
}

void ProbeLibrary::reload(const QString& select) {
    const auto take = [this, select](const Shelf<Probe>& shelf) {
        m_list->clear();
        m_shelf = shelf;
        for (const auto& [path, probe] : shelf.entries) {
            m_list->addItem(tr("%1, %2").arg(probe.kind.name, probe.date.toLocalTime().toString("yyyy-MM-dd HH:mm")));
            if (path == select || m_list->count() == 1) {
                m_list->setCurrentRow(m_list->count() - 1, QItemSelectionModel::ClearAndSelect);
            }
        }
        m_notice->tell(shelf.problems.join('\n'), Notice::Tone::Warning);
    };
    m_reading.run([](const Task&) { return savedProbes(); }, take,
                  [this](const QString& message) { m_notice->tell(message); });
}

std::vector<Probe> ProbeLibrary::selected() const {
    std::vector<Probe> probes;
    for (const QListWidgetItem* item : m_list->selectedItems()) {
        probes.push_back(m_shelf.entries.at(static_cast<std::size_t>(m_list->row(item))).value);
    }
    std::ranges::stable_sort(probes, {}, &Probe::date);
    return probes;
}

Probe ProbeLibrary::one() const {
    if (selected().size() != 1) {
        throw InputError(tr("Select one probe first."));
    }
    return selected().front();
}

void ProbeLibrary::showSelection() {
    const auto probes = selected();
    m_stack->setCurrentIndex(probes.size() <= 2 ? static_cast<int>(probes.size()) : 0);
    if (probes.size() == 1) {
        m_view->setProbe(probes[0]);
    } else if (probes.size() == 2) {
        try {
            const Drift drift = compare(probes[1], probes[0]);
            m_drift->setChart(driftChart(drift));
            m_verdict->setText(tr("The later one (%1) differs by at most %2 dB, at %3, and its height by %4 mm.")
                                   .arg(probes[1].kind.name, formatFixed(drift.differenceDb[drift.worst], 2),
                                        formatFrequency(drift.frequencies[drift.worst]),
                                        formatFixed(drift.heightChange / kMillimetre, 2)));
        } catch (const InputError& error) {
            m_drift->setChart({});
            m_verdict->setText(error.message());
        }
    }
}

void ProbeLibrary::importTable() {
    auto* form = new Form;
    form->addPath("table", tr("The table"), tr("Tables (*.csv *.txt *.dat)"));
    addProbeFields(*form);
    form->addChoice("holds", tr("It holds"), {});
    form->addChoice("frequencyUnit", tr("Frequencies, if it does not say"), {"Hz", "kHz", "MHz", "GHz"}, 2);
    form->addNumber("height", tr("h_eff"), "mm", {-100, 1000}, 2);
    const auto listUnits = [form] {
        QStringList units{tr("Choose what the maker states")};
        for (int unit = 0; unit <= static_cast<int>(FactorUnit::AntennaDbElectric); ++unit) {
            units << describe(static_cast<FactorUnit>(unit), form->choice<Component>("field"));
        }
        units.removeAll(QString());
        form->setChoices("holds", units);
    };
    connect(form->box("field"), &QComboBox::currentIndexChanged, form, listUnits);
    listUnits();
    openForm(this, tr("Import a maker's table"), form, [this, form] {
        if (form->index("holds") == 0) {
            form->fail("holds", tr("The numbers alone do not tell. See the maker's sheet."));
        }
        reload(saveToLibrary(importFactorTable({form->text("table"), static_cast<FactorUnit>(form->index("holds") - 1),
                                                std::pow(1000, form->index("frequencyUnit")), probeKindIn(*form),
                                                form->number("height") * kMillimetre})));
    })->setMinimumWidth(700);
}

void ProbeLibrary::exportProbe() {
    const Probe probe = one();
    const QString path =
        askWhereToSave(this, tr("Export"), probe.kind.name + ".json", tr("Probe file (*.json);;Table (*.csv)"));
    if (path.endsWith(".csv", Qt::CaseInsensitive)) {
        writeFile(path, [&](QIODevice& device) { writeCsv(probe, device); });
    } else if (!path.isEmpty()) {
        writeJson(path, toJson(probe));
    }
}

} // namespace nearscan
