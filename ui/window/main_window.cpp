#include "window/main_window.h"

#include "bench/bench_bar.h"
#include "bench/bench_chooser.h"
#include "bench/traffic_window.h"
#include "bench/zero_dialog.h"
#include "common/language.h"
#include "common/theme.h"
#include "common/widgets.h"
#include "files/text_file.h"
#include "project/scan_export.h"
#include "report/report.h"
#include "report/report_dialog.h"
#include "views/photo_dialog.h"
#include "window/export_dialog.h"
#include "window/manual.h"
#include "window/opening.h"
#include "window/probe_library.h"
#include "window/start_page.h"
#include "wizards/analysis_wizard.h"
#include "wizards/bench_wizard.h"
#include "wizards/calibration_wizard.h"

#include <QActionGroup>
#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>
#include <QStackedWidget>
#include <QToolBar>

#include <algorithm>

namespace nearscan {

MainWindow::MainWindow(double simulatedTimeScale)
    : m_bench(simulatedTimeScale), m_driver(m_bench), m_notice(new Notice), m_page(new ProjectPage(m_project)),
      m_stack(new QStackedWidget), m_scans(m_bench, m_driver, m_project, *m_page, *m_notice) {
    m_notice->setObjectName("windowNotice");
    m_notice->setFading();
    setAcceptDrops(true);
    stopOnEscape(m_bench);
    addFileMenu();
    addProjectMenu();
    addBenchMenu();
    addPredictMenu();
    addSettingsMenu();
    addHelpMenu();
    helpOnF1(*this);

    const auto actions = [this](const QStringList& names) {
        QList<QAction*> found;
        std::ranges::transform(names, std::back_inserter(found),
                               [this](const QString& name) { return findChild<QAction*>(name); });
        return found;
    };
    QToolBar* bar = addToolBar(tr("Main"));
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    bar->addActions(actions({"calibrate", "scan", "open", "compare", "quickReport", "report"}));
    auto* start =
        new StartPage(actions({"calibrate", "scan", "open", "try"}), actions({"example0", "example1", "example2"}));
    m_stack->addWidget(start);
    m_stack->addWidget(m_page);
    auto* centre = new QWidget;
    centre->setLayout(inColumn({m_notice, m_stack, new BenchBar(m_bench, m_driver)}));
    setCentralWidget(centre);
    connect(start, &StartPage::chosen, this, &MainWindow::openPath);
    connect(&m_project, &OpenProject::opened, this, &MainWindow::showProject);
    connect(&m_project, &OpenProject::failed, this, [this](const QString& message) { m_notice->tell(message); });
    showProject();
    resize(1340, 720);
    restoreGeometry(QSettings().value("geometry").toByteArray());
}

MainWindow::~MainWindow() {
    // The engine's thread and the children refer to the members, so they end first.
    m_bench.shutDown();
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete takeCentralWidget();
}

QAction* MainWindow::add(QMenu* menu, const QString& name, const QString& text, const std::function<void()>& action,
                         const QKeySequence& keys) {
    auto* made = new QAction(text, this);
    made->setObjectName(name);
    made->setShortcut(keys);
    menu->addAction(made);
    connect(made, &QAction::triggered, this, [this, action] {
        try {
            m_notice->tell({});
            action();
        } catch (const Error& error) {
            m_notice->tell(error.message());
        }
    });
    return made;
}

void MainWindow::addFileMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    add(
        menu, "open", tr("Open or import…"), [this] { openPath(askForFiles(this, tr("Open or import"), {}).value(0)); },
        QKeySequence::Open)
        ->setToolTip(
            tr("A project, a probe, a job, a Touchstone file, a map or a table. For a scan with a file for each "
               "point, pick any one of its files."));
    add(menu, "openFolder", tr("Import a folder of traces…"),
        [this] { openPath(askForFolder(this, tr("Import a folder of traces"))); });
    m_needProject << add(menu, "importInto", tr("Import into this project…"), [this] {
        importScan(this, m_project, askForFiles(this, tr("A map, or any one file of a folder of traces"), {}).value(0),
                   m_project.path());
    });
    m_needProject << add(menu, "saveCopy", tr("Save a copy…"), [this] {
        if (const QString target =
                askWhereToSave(this, tr("Save a copy"), QFileInfo(m_project.path()).fileName(), "*.nearscan");
            !target.isEmpty()) {
            runWithProgress(this, tr("Saving a copy…"), [target, path = m_project.path()](const Task&) {
                orderedWork().waitForDone();
                Project(path, Project::Mode::Read).saveCopy(target);
                return std::function<void()>();
            });
        }
    });
    m_needProject << add(menu, "export", tr("Export the scan…"), [this] { exportScan(); });
    m_needProject << add(menu, "quickReport", tr("PDF now"), [this] { quickReport(); }, QKeySequence::Print);
    m_needProject.back()->setToolTip(tr("Writes the report beside the project, with the settings of the last one."));
    m_needProject << add(menu, "report", tr("Report…"), [this] { (new ReportDialog(m_project, this))->open(); });
    menu->addSeparator();
    m_needProject << add(
        menu, "closeProject", tr("Close the project"), [this] { m_project.close(); }, QKeySequence::Close);
    add(menu, "quit", tr("Quit"), [this] { close(); }, QKeySequence::Quit);
}

void MainWindow::addProjectMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = m_project.undoStack().createUndoAction(this, tr("Undo"));
    QAction* redo = m_project.undoStack().createRedoAction(this, tr("Redo"));
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcut(QKeySequence::Redo);
    menu->addActions({undo, redo});
    menu->addSeparator();
    m_needProject << add(menu, "placePhoto", tr("Photo of the board…"),
                         [this] { (new PhotoDialog(m_project, this))->open(); });
    m_needProject << add(menu, "compare", tr("Compare…"), [this] { compareScans(); });
    m_needProject << add(menu, "combine", tr("Combine the selected components"), [this] { combineScans(); });
}

void MainWindow::addBenchMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Bench"));
    add(menu, "calibrate", tr("Calibrate a probe…"), [this] {
        calibrateProbe();
    })->setToolTip(tr("Find its effective height and its performance factor, from files or on the bench."));
    add(menu, "scan", tr("Scan a board…"), [this] {
        m_scans.openWizard();
    })->setToolTip(tr("Map its coupling, its emission, or the power at which it fails."));
    add(menu, "try", tr("Try it on the simulated bench"), [this] {
        m_scans.tryOnSimulator();
    })->setToolTip(tr("Watch a demo board being scanned. It needs no hardware."));
    menu->addSeparator();
    add(menu, "library", tr("Probe library…"), [this] { (new ProbeLibrary(this))->open(); });
    add(menu, "setUpBench", tr("Set up a bench…"), [this] {
        requireIdleBench();
        (new BenchWizard(m_bench, {}, this))->open();
    });
    add(menu, "jog", tr("Move the table…"), [this] { openJogWindow(this, m_bench); });
    add(menu, "traffic", tr("Instrument traffic…"), [this] { (new TrafficWindow(m_bench.log(), this))->show(); });
}

void MainWindow::addPredictMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Predict"));
    const QStringList purposes{
        tr("Radiated immunity of a trace, in the worst case…"), tr("Radiated immunity to any wave or source…"),
        tr("Sharpen an emission map, or move it…"), tr("Source model, far field and coupling to a wire…")};
    for (const Method method : {Method::Estimate, Method::Extrapolate, Method::Compensate, Method::Dipoles}) {
        add(menu, nameOf(method, kMethodNames), nameOf(method, purposes),
            [this, method] { openAnalysisWizard(method, m_project, this); });
    }
}

void MainWindow::addSettingsMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Settings"));
    auto* themes = new QActionGroup(this);
    for (const auto& [theme, text] :
         {std::pair(Theme::System, tr("System colours")), {Theme::Light, tr("Light")}, {Theme::Dark, tr("Dark")}}) {
        QAction* action = themes->addAction(add(menu, {}, text, [chosen = theme] { applyTheme(chosen); }));
        action->setCheckable(true);
        action->setChecked(theme == savedTheme());
    }
    menu->addSeparator();
    // Each in its own language, so that whoever needs it can read it.
    const QStringList names{"English", "Français (traduction automatique)", "Deutsch (maschinell übersetzt)"};
    for (const QString& language : kLanguages) {
        QAction* action = add(menu, "language " + language, names.at(kLanguages.indexOf(language)), [this, language] {
            findChild<QAction*>("language " + language)->setChecked(language == languageInUse());
            requireIdleBench();
            rememberLanguage(language);
            emit languageChosen();
        });
        action->setCheckable(true);
        action->setChecked(language == languageInUse());
    }
}

void MainWindow::requireIdleBench() const {
    if (m_bench.isBusy()) {
        throw InputError(tr("The bench is busy: %1. Wait, or stop it.").arg(m_bench.activity()));
    }
}

void MainWindow::openExample(Example example) {
    const QString path = documentsFolder() + '/' + titleOf(example) + ".nearscan";
    runWithProgress(this, tr("Measuring the example on the simulated bench…"),
                    [=, this](const Task& task) -> std::function<void()> {
                        if (!QFile::exists(path)) {
                            makeExample(example, path, task);
                        }
                        return [=, this] { m_project.open(path); };
                    });
}

void MainWindow::addHelpMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Help"));
    add(menu, "openManual", tr("Manual") + "\tF1", [this] { openManual(this, manualPageFor(this)); });
    menu->addSeparator();
    for (const Example example : {Example::Calibration, Example::Immunity, Example::Emission}) {
        add(menu, "example" + QString::number(static_cast<int>(example)), titleOf(example),
            [this, example] { openExample(example); });
    }
    menu->addSeparator();
    add(menu, "about", tr("About NearScan"), [this] {
        QMessageBox::about(
            this, "NearScan",
            tr("NearScan %1, free software under the GNU GPL, version 3 or later.").arg(NEARSCAN_VERSION));
    });
}

void MainWindow::showProject() {
    const bool open = !m_project.path().isEmpty();
    m_stack->setCurrentIndex(open ? 1 : 0);
    for (QAction* action : std::as_const(m_needProject)) {
        action->setEnabled(open);
    }
    setWindowTitle(open ? QFileInfo(m_project.path()).completeBaseName() + " – NearScan" : "NearScan");
    if (open) {
        StartPage::addRecent(m_project.path());
    }
}

void MainWindow::openPath(const QString& path) {
    m_notice->tell({});
    openAnything(this, path, m_project, [this](const ScanJob& job) { m_scans.openWizard(job); });
}

void MainWindow::calibrateProbe() {
    requireIdleBench();
    auto* wizard = new CalibrationWizard(m_bench, this);
    connect(wizard, &QDialog::accepted, this, [this, wizard] {
        const Probe probe = wizard->probe().value_or(Probe());
        ProbeChooser::remember("scan", probe);
        m_notice->tell(tr("\"%1\" is in your probe library, ready for a scan.").arg(probe.kind.name),
                       Notice::Tone::Information);
    });
    wizard->open();
}

void MainWindow::compareScans() {
    const auto scans = m_project.scans();
    if (scans.size() < 2) {
        throw InputError(tr("A comparison needs two scans in the project. Scan again, or import one into it."));
    }
    QStringList names;
    std::ranges::transform(scans, std::back_inserter(names), &ScanInfo::name);
    auto* form = new Form;
    form->addChoice("first", tr("First"), names, static_cast<int>(names.size()) - 2);
    form->addChoice("second", tr("Less the second"), names, static_cast<int>(names.size()) - 1);
    openForm(this, tr("Compare two scans"), form, [this, form, scans] {
        const auto id = [&](const QString& name) { return scans.at(static_cast<std::size_t>(form->index(name))).id; };
        m_project.edit(tr("comparison"),
                       [&](Notes& notes) { notes.comparisons.emplace_back(id("first"), id("second")); });
    });
}

void MainWindow::combineScans() {
    m_project.write([scans = m_page->selectedScans()](Project& project) { combineComponents(project, scans); },
                    [this] { m_project.open(m_project.path()); });
}

void MainWindow::exportScan() {
    if (m_page->scanView() == nullptr) {
        throw InputError(tr("Select a scan first."));
    }
    nearscan::exportScan(this, m_project.path(), m_page->scanView()->scan(),
                         [this](const QString& text) { m_notice->tell(text, Notice::Tone::Information); });
}

void MainWindow::quickReport() {
    const QFileInfo file(m_project.path());
    const QString target = unusedPath(file.path(), file.completeBaseName(), ".pdf");
    runWithProgress(
        this, tr("Writing the report…"),
        [=, this, options = ReportOptions::remembered()](const Task& task) -> std::function<void()> {
            orderedWork().waitForDone();
            Report(reportOf(Project(file.filePath(), Project::Mode::Read), options, task), options.letter, task)
                .writePdf(target, task);
            return [=, this] {
                m_notice->tell(tr("Saved as %1").arg(QDir::toNativeSeparators(target)), Notice::Tone::Information);
            };
        });
}

void MainWindow::closeEvent(QCloseEvent* event) {
    m_bench.stop();
    QSettings().setValue("geometry", saveGeometry());
    QMainWindow::closeEvent(event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(event->mimeData()->hasUrls());
}

void MainWindow::dropEvent(QDropEvent* event) {
    openPath(event->mimeData()->urls().value(0).toLocalFile());
}

} // namespace nearscan
