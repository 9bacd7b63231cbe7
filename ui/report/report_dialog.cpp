#include "report/report_dialog.h"

#include "files/user_library.h"
#include "report/report.h"

#include <QAbstractItemView>
#include <QDir>
#include <QFileInfo>
#include <QListWidget>
#include <QListWidgetItem>
#include <QPixmap>

namespace nearscan {

namespace {

constexpr double kPreviewScale = 0.8;

} // namespace

ReportDialog::ReportDialog(OpenProject& project, QWidget* parent)
    : ReportDialog(
          QFileInfo(project.path()).completeBaseName(), &project,
          [path = project.path()](const ReportOptions& options, const Task& task) {
              orderedWork().waitForDone();
              return reportOf(Project(path, Project::Mode::Read), options, task);
          },
          parent) {}

ReportDialog::ReportDialog(const Probe& probe, QWidget* parent)
    : ReportDialog(
          tr("Certificate of %1").arg(probe.kind.name), nullptr,
          [probe](const ReportOptions& options, const Task&) { return certificateOf(probe, options); }, parent) {}

ReportDialog::ReportDialog(const QString& name, OpenProject* project, Writer writer, QWidget* parent)
    : QDialog(parent), m_project(project), m_writer(std::move(writer)), m_form(new Form), m_notice(new Notice),
      m_pages(new QListWidget) {
    setWindowTitle(project != nullptr ? tr("Report") : tr("Certificate"));
    setAttribute(Qt::WA_DeleteOnClose);
    const Notes notes = project != nullptr ? project->notes() : Notes();
    m_form->addText("lab", tr("Lab"), {}, tr("name; street; town"));
    m_form->addPath("logo", tr("Logo"), tr("Pictures (*.jpg *.jpeg *.png *.bmp)"));
    m_form->addText("operator", tr("Operator"));
    m_form->addChoice("paper", tr("Paper"), {"A4", "Letter"});
    m_form->persistAs("report");
    m_form->addText("device", tr("Device"), notes.device);
    m_form->addText("remarks", tr("Remarks"), notes.remarks);
    m_form->addNumbers("frequencies", tr("Maps at"), "Hz", kFrequencyRangeHz, notes.reportFrequencies,
                       tr("the worst frequency"));
    m_form->addPath("pdf", tr("Save as"), tr("PDF (*.pdf)"), {}, name + ".pdf");
    m_form->setText(
        "pdf", unusedPath(project != nullptr ? QFileInfo(project->path()).path() : documentsFolder(), name, ".pdf"));
    m_form->setShown({"device", "remarks", "frequencies"}, project != nullptr);
    m_pages->setObjectName("pages");
    m_pages->setIconSize({1000, 1000});
    m_pages->setSpacing(6);
    m_pages->setSelectionMode(QAbstractItemView::NoSelection);
    m_pages->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_pages->setStyleSheet("background: #80848a");
    m_pages->setMinimumWidth(700);
    setLayout(inRow({inColumn({m_form, m_notice, nullptr,
                               inRow({nullptr, button("save", tr("Save the PDF"), this, [this] { save(); }),
                                      button("close", tr("Close"), this, [this] { reject(); })})}),
                     m_pages}));
    resize(1150, 680);
    m_typing.setSingleShot(true);
    m_typing.setInterval(400);
    connect(&m_typing, &QTimer::timeout, this, &ReportDialog::preview);
    connect(m_form, &Form::changed, this, [this](const QString& field) {
        if (field != "pdf") {
            m_typing.start();
        }
    });
    preview();
}

ReportOptions ReportDialog::options() const {
    ReportOptions options = ReportOptions::remembered();
    options.device = m_form->text("device");
    options.remarks = m_form->text("remarks");
    options.frequencies = m_form->numbers("frequencies");
    return options;
}

void ReportDialog::preview() {
    const auto showPages = [this](const QList<QImage>& pages) {
        const int position = m_pages->verticalScrollBar()->value();
        m_pages->clear();
        for (const QImage& page : pages) {
            m_pages->addItem(new QListWidgetItem(QPixmap::fromImage(page), {}));
        }
        m_pages->doItemsLayout();
        m_pages->verticalScrollBar()->setValue(position);
    };
    try {
        const auto draw = [writer = m_writer, chosen = options()](const Task& task) {
            const Report report(writer(chosen, task), chosen.letter, task);
            QList<QImage> pages;
            for (int page = 0; page < report.pageCount(); ++page) {
                task.checkpoint();
                pages << report.pageImage(page, kPreviewScale);
            }
            return pages;
        };
        m_notice->tell({});
        m_previewing.run(draw, showPages, [this](const QString& message) { m_notice->tell(message); });
    } catch (const InputError& error) {
        m_notice->tell(error.message());
    }
}

void ReportDialog::save() {
    const ReportOptions chosen = options();
    const QString path = m_form->text("pdf");
    if (m_typing.isActive()) {
        m_typing.stop();
        preview();
    }
    if (m_project != nullptr) {
        m_project->edit(tr("report settings"), [&](Notes& notes) {
            notes.device = m_form->text("device");
            notes.remarks = m_form->text("remarks");
            notes.reportFrequencies = m_form->numbers("frequencies");
        });
    }
    const auto write = [writer = m_writer, chosen, path](const Task& task) {
        Report(writer(chosen, task), chosen.letter, task).writePdf(path, task);
        return QDir::toNativeSeparators(path);
    };
    m_notice->tell(tr("Writing…"), Notice::Tone::Information);
    m_saving.run(
        write,
        [this](const QString& saved) { m_notice->tell(tr("Saved as %1").arg(saved), Notice::Tone::Information); },
        [this](const QString& message) { m_notice->tell(message); });
}

} // namespace nearscan
