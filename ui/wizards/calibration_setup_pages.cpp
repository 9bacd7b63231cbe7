#include "base/numbers.h"
#include "bench/bench_chooser.h"
#include "common/tab_list.h"
#include "files/probe_file.h"
#include "wizards/calibration_pages.h"
#include "wizards/structure_form.h"

#include <QDragEnterEvent>
#include <QDropEvent>
#include <QFileInfo>
#include <QRadioButton>
#include <QSettings>
#include <QTableWidget>
#include <QTableWidgetItem>
#include <QUrl>

#include <algorithm>

namespace nearscan {

namespace {

class ProbeKindPage : public Page {
public:
    explicit ProbeKindPage(CalibrationDraft& draft)
        : Page(Text::tr("The probe"), Text::tr("z is up, and x runs along the trace. A loop that stands in the plane "
                                               "of the trace measures Hy; a tip that points down, Ez.")),
          m_draft(draft), m_form(new Form), m_drawing(new StructureDrawing) {
        addProbeFields(*m_form);
        m_form->addChoice("role", Text::tr("It is used to"),
                          {Text::tr("Measure fields (a receiver)"), Text::tr("Inject fields (an injector)")});
        m_form->persistAs("probe");
        setContent(inRow({inColumn({m_form, nullptr}), m_drawing}));
        const auto draw = [this] {
            const ProbeKind kind{.role = m_form->choice<Role>("role"), .field = m_form->choice<Component>("field")};
            m_drawing->display(kind, kind.role == Role::Receiver ? std::optional(Structure{.epsR = 4.5}) : std::nullopt,
                               0);
        };
        connect(m_form, &Form::changed, this, draw);
        draw();
    }

protected:
    bool apply() override {
        m_draft.job.probe = probeKindIn(*m_form);
        m_draft.job.probe.role = m_form->choice<Role>("role");
        return true;
    }

private:
    CalibrationDraft& m_draft;
    Form* m_form;
    StructureDrawing* m_drawing;
};

class StructuresPage : public Page {
public:
    explicit StructuresPage(CalibrationDraft& draft)
        : Page(
              Text::tr("The structure"),
              Text::tr(
                  "What the probe is held over. With two or more, their agreement shows how far to trust the result.")),
          m_draft(draft),
          m_tabs(new TabList("addStructure", Text::tr("Structure %1"), Text::tr("Add a structure"), 1,
                             [this] { return new StructureForm(m_draft.job.probe, m_tabs->count() == 0); })),
          m_form(new Form) {
        m_tabs->add();
        m_form->addChoice(
            "model", Text::tr("Field model"),
            {Text::tr("The most exact: layered for a microstrip"), Text::tr("The closed forms of Boyer 2021")});
        setContent(inColumn({m_tabs, m_form}));
    }

    void initializePage() override { std::ranges::for_each(m_tabs->pages<StructureForm>(), &StructureForm::refresh); }

protected:
    bool apply() override {
        std::vector<Measurement> measurements;
        std::ranges::transform(m_tabs->pages<StructureForm>(), std::back_inserter(measurements),
                               &StructureForm::measurement);
        m_draft.job.measurements = measurements;
        m_draft.job.model = m_form->index("model") == 1 ? std::optional(FieldModel::ClosedForm) : std::nullopt;
        return true;
    }

private:
    CalibrationDraft& m_draft;
    TabList* m_tabs;
    Form* m_form;
};

class ReceiverPage : public Page {
public:
    explicit ReceiverPage(CalibrationDraft& draft)
        : Page(Text::tr("The receiver"), Text::tr("The injector faces a calibrated probe of the same field, tip to "
                                                  "tip. The altitude is the gap between the tips.")),
          m_draft(draft), m_chooser(new ProbeChooser(Text::tr("Receiver"), {})), m_drawing(new StructureDrawing) {
        setContent(inRow({inColumn({m_chooser, nullptr}), m_drawing}));
    }

    void initializePage() override { m_drawing->display(m_draft.job.probe, std::nullopt, 0); }

protected:
    bool apply() override {
        m_draft.job.measurements = {{.receiverFile = m_chooser->path(), .receiver = readProbeFile(m_chooser->path())}};
        return true;
    }

private:
    CalibrationDraft& m_draft;
    ProbeChooser* m_chooser;
    StructureDrawing* m_drawing;
};

class SourcePage : public Page {
public:
    explicit SourcePage(CalibrationDraft& draft)
        : Page(Text::tr("The sweeps"),
               Text::tr("The fit needs S21 at three or more altitudes. Five or more, from 1 to 10 mm, work best.")),
          m_draft(draft), m_bench(new QRadioButton(Text::tr("Measure them now, on a bench or on the simulated one"))) {
        auto* files = new QRadioButton(Text::tr("I have them as Touchstone files"));
        files->setObjectName("fromFiles");
        m_bench->setObjectName("fromBench");
        setContent(inColumn({files, m_bench, nullptr}));
        (QSettings().value("calibration/onBench").toBool() ? m_bench : files)->setChecked(true);
    }

protected:
    bool apply() override {
        m_draft.onBench = m_bench->isChecked();
        QSettings().setValue("calibration/onBench", m_draft.onBench);
        return true;
    }

private:
    CalibrationDraft& m_draft;
    QRadioButton* m_bench;
};

class FilesPage : public Page {
public:
    explicit FilesPage(CalibrationDraft& draft)
        : Page(Text::tr("The files"), Text::tr("Drop the Touchstone files here, all together. Check the altitudes, "
                                               "which are guessed from their names.")),
          m_draft(draft),
          m_table(makeTable("files", {Text::tr("File"), Text::tr("Altitude, mm"), Text::tr("Structure no.")})),
          m_form(new Form) {
        setAcceptDrops(true);
        m_form->addChoice("target", Text::tr("New files belong to"), {});
        const auto browse = [this] { add(askForFiles(this, title(), Text::tr("Touchstone (*.s2p *.ts)"), true)); };
        const auto remove = [this] {
            for (int row = m_table->rowCount(); row-- > 0;) {
                if (m_table->item(row, 0)->isSelected()) {
                    m_table->removeRow(row);
                }
            }
        };
        setContent(inColumn({m_form, m_table,
                             inRow({button("addFiles", Text::tr("Add files…"), this, browse),
                                    button("removeFiles", Text::tr("Remove the selected"), this, remove), nullptr})}));
    }

    void initializePage() override {
        QStringList names;
        for (const Measurement& measurement : m_draft.job.measurements) {
            names << QString::number(names.size() + 1) + ": " + describe(measurement.structure);
        }
        m_form->setChoices("target", names);
        m_form->setVisible(names.size() > 1);
        m_table->setColumnHidden(2, names.size() < 2);
    }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override { event->setAccepted(event->mimeData()->hasUrls()); }

    void dropEvent(QDropEvent* event) override {
        QStringList paths;
        std::ranges::transform(event->mimeData()->urls(), std::back_inserter(paths), &QUrl::toLocalFile);
        add(paths);
    }

    bool apply() override {
        auto& measurements = m_draft.job.measurements;
        for (Measurement& measurement : measurements) {
            measurement.sweeps.clear();
        }
        for (int row = 0; row < m_table->rowCount(); ++row) {
            const auto altitude = parseQuantity(m_table->item(row, 1)->text(), Quantity::Length);
            const std::size_t number = measurements.size() > 1 ? m_table->item(row, 2)->text().toUInt() : 1;
            if (!altitude || !kAltitudeRangeMm.contains(*altitude) || number < 1 || number > measurements.size()) {
                m_table->selectRow(row);
                throw InputError(Text::tr("%1 needs an altitude from 0 to 200 mm, and the number of its structure.")
                                     .arg(m_table->item(row, 0)->text()));
            }
            measurements[number - 1].sweeps.push_back({*altitude * kMillimetre, m_table->item(row, 0)->toolTip()});
        }
        m_draft.job.bench.reset();
        m_draft.job.instruments = m_draft.job.warnings = QStringList();
        m_draft.job.simulated = false;
        checkJob(m_draft.job);
        return true;
    }

private:
    void add(const QStringList& paths) {
        const auto altitudes = guessAltitudesMm(paths);
        std::multimap<double, qsizetype> order;
        for (qsizetype i = 0; i < paths.size(); ++i) {
            order.emplace(altitudes[static_cast<std::size_t>(i)].value_or(kInfinity), i);
        }
        for (const auto& [altitude, index] : order) {
            const int row = m_table->rowCount();
            auto* file = new QTableWidgetItem(QFileInfo(paths[index]).fileName());
            file->setToolTip(paths[index]);
            file->setFlags(file->flags().setFlag(Qt::ItemIsEditable, false));
            m_table->insertRow(row);
            m_table->setItem(row, 0, file);
            m_table->setItem(row, 1, new QTableWidgetItem(std::isinf(altitude) ? QString() : formatNumber(altitude)));
            m_table->setItem(row, 2, new QTableWidgetItem(QString::number(m_form->index("target") + 1)));
        }
        m_table->resizeColumnToContents(0);
    }

    CalibrationDraft& m_draft;
    QTableWidget* m_table;
    Form* m_form;
};

} // namespace

Page* makeProbeKindPage(CalibrationDraft& draft) {
    return new ProbeKindPage(draft);
}

Page* makeStructuresPage(CalibrationDraft& draft) {
    return new StructuresPage(draft);
}

Page* makeReceiverPage(CalibrationDraft& draft) {
    return new ReceiverPage(draft);
}

Page* makeSourcePage(CalibrationDraft& draft) {
    return new SourcePage(draft);
}

Page* makeFilesPage(CalibrationDraft& draft) {
    return new FilesPage(draft);
}

} // namespace nearscan
