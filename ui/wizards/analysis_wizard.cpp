#include "wizards/analysis_wizard.h"

#include "bench/bench_chooser.h"
#include "common/form_dialog.h"
#include "files/user_library.h"
#include "jobs/structure_json.h"
#include "project/project.h"
#include "views/findings_view.h"

#include <QBoxLayout>
#include <QFile>
#include <QFileInfo>
#include <QProgressBar>

namespace nearscan {

namespace {

QJsonObject jobBefore(const QWizardPage& last, const QWizard& wizard) {
    QJsonObject job{{"format", 1}};
    for (int id = 0; wizard.page(id) != &last; ++id) {
        const QJsonObject keys = dynamic_cast<const JobPage&>(*wizard.page(id)).keys();
        for (const QString& key : keys.keys()) {
            job[key] = keys[key];
        }
    }
    return job;
}

class FindingsPage : public Page {
public:
    FindingsPage(Method method, OpenProject& project, std::optional<JsonReader> job)
        : Page(Text::tr("The result"), Text::tr("Keep it, and it appears in the project and in its report.")),
          m_method(method), m_project(project), m_job(std::move(job)), m_progress(new QProgressBar),
          m_stage(asWidget(inColumn({}))) {
        QBoxLayout* content = inColumn({m_progress, m_stage});
        content->setStretch(1, 1);
        setContent(content);
        connect(&m_work, &Background::progressed, this,
                [this](double fraction) { m_progress->setValue(static_cast<int>(100 * fraction)); });
    }

    void initializePage() override {
        cleanupPage();
        m_progress->setValue(0);
        m_progress->show();
        const auto failed = [this](const QString& message) {
            m_progress->hide();
            notice().tell(message);
        };
        telling([&] {
            const auto work =
                [method = m_method,
                 job = m_job.value_or(JsonReader(jobBefore(*this, *wizard()), titleOf(m_method)))](const Task& task) {
                    orderedWork().waitForDone();
                    return runAnalysis(method, job, task);
                };
            m_work.run(work, [this](const AnalysisRun& run) { take(run); }, failed);
        });
    }

    void cleanupPage() override {
        m_work.cancel();
        m_run.reset();
        qDeleteAll(m_stage->findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    }

    [[nodiscard]] bool isComplete() const override { return m_run.has_value(); }

protected:
    bool apply() override {
        if (m_kept || !m_run) {
            return m_kept;
        }
        const QString path = m_project.path().isEmpty()
                                 ? unusedPath(documentsFolder(), m_run->analysis.findings.title, ".nearscan")
                                 : m_project.path();
        const auto work = [path, run = *m_run](const Task& task) {
            Project project(path, QFile::exists(path) ? Project::Mode::Annotate : Project::Mode::Write);
            keep(run, project, task);
            return QString(path);
        };
        m_work.run(
            work,
            [this](const QString& kept) {
                m_kept = true;
                m_project.open(kept);
                wizard()->accept();
            },
            teller());
        return false;
    }

private:
    void take(const AnalysisRun& run) {
        m_run = run;
        m_progress->hide();
        std::vector<QObject*> extras;
        if (!run.spatialResponse.isEmpty()) {
            extras.push_back(button("keepWithProbe", Text::tr("Keep with a probe…"), this,
                                    [this, response = run.spatialResponse] { askForProbe(response); }));
        }
        m_stage->layout()->addWidget(
            new FindingsView(run.analysis, {m_project.photo(), m_project.notes().photo.mapOpacity}, extras));
        emit completeChanged();
    }

    void askForProbe(const QJsonObject& response) {
        auto* chooser = new ProbeChooser(Text::tr("Probe"), {});
        openForm(this, Text::tr("Keep the characterisation with a probe"), chooser,
                 [=] { keepWithProbe(response, chooser->path()); });
    }

    Method m_method;
    OpenProject& m_project;
    std::optional<JsonReader> m_job;
    QProgressBar* m_progress;
    QWidget* m_stage;
    std::optional<AnalysisRun> m_run;
    bool m_kept = false;
    Background m_work;
};

} // namespace

JobPage::JobPage(const OpenProject& project, const QString& title, const QString& explanation)
    : Page(title, explanation), m_form(new SourceForm(project)) {}

bool JobPage::apply() {
    std::ignore = keys();
    return true;
}

void JobPage::layOut(QWidget* beside, int formWidth) {
    QWidget* side = scrolling(asWidget(inColumn({m_form, nullptr})));
    if (beside != nullptr) {
        side->setFixedWidth(formWidth);
    }
    setContent(beside != nullptr ? inRow({side, beside}) : inRow({side}));
}

QJsonObject JobPage::jobSoFar() const {
    return jobBefore(*this, *wizard());
}

void JobPage::addBoard(const Board& board) {
    m_form->addNumber("thickness", Text::tr("Trace above its ground"), "mm", kSizeRangeMm,
                      board.thickness / kMillimetre);
    m_form->addNumber("epsR", "εr", {}, kPermittivityRange, board.epsR);
}

QJsonObject JobPage::board() const {
    return toJson(Board{m_form->number("thickness") * kMillimetre, m_form->number("epsR")});
}

void JobPage::putNumber(QJsonObject& json, const QString& key, const QString& field) const {
    if (const auto number = m_form->optionalNumber(field)) {
        json[key] = *number;
    }
}

void JobPage::putNumbers(QJsonObject& json, const QString& key, const QString& field) const {
    if (!m_form->text(field).isEmpty()) {
        json[key] = toJson(m_form->numbers(field));
    }
}

void JobPage::putPath(QJsonObject& json, const QString& key, const QString& field) const {
    if (!m_form->text(field).isEmpty()) {
        json[key] = QFileInfo(m_form->text(field)).absoluteFilePath();
    }
}

QString titleOf(Method method) {
    return nameOf(method, {Text::tr("Worst-case estimate"), Text::tr("Receiving characteristic"),
                           Text::tr("Probe compensation"), Text::tr("Equivalent dipoles")});
}

void openAnalysisWizard(Method method, OpenProject& project, QWidget* parent, const std::optional<JsonReader>& job) {
    constexpr std::array kMakers{makeEstimatePages, makeExtrapolatePages, makeCompensatePages, makeDipolesPages};
    auto* wizard = new Wizard(titleOf(method), nullptr, parent);
    for (Page* page : job ? std::vector<Page*>() : kMakers.at(static_cast<std::size_t>(method))(project)) {
        wizard->addPage(page);
    }
    wizard->addPage(new FindingsPage(method, project, job));
    wizard->setButtonText(QWizard::FinishButton, Text::tr("Keep the result"));
    wizard->setObjectName(nameOf(method, kMethodNames) + "Wizard");
    wizard->resize(1200, 700);
    wizard->open();
}

} // namespace nearscan
