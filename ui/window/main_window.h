#pragma once

#include "common/widgets.h"
#include "examples/examples.h"
#include "window/export_dialog.h"
#include "window/scan_actions.h"

#include <QAction>
#include <QCloseEvent>
#include <QDragEnterEvent>
#include <QDropEvent>
#include <QKeySequence>
#include <QMainWindow>

class QMenu;
class QStackedWidget;

namespace nearscan {

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// By default the simulated bench runs twenty times faster than a real one.
    explicit MainWindow(double simulatedTimeScale = 0.05);
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

    /// A project, a folder of traces, a probe file, a scan job, or any table or network that can be read.
    void openPath(const QString& path);
    void offerUnfinished() { m_scans.offerUnfinished(); }
    [[nodiscard]] OpenProject& project() { return m_project; }

signals:
    /// The window is to be made anew.
    void languageChosen();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QAction* add(QMenu* menu, const QString& name, const QString& text, const std::function<void()>& action,
                 const QKeySequence& keys = {});
    void addFileMenu();
    void addProjectMenu();
    void addBenchMenu();
    void addPredictMenu();
    void addSettingsMenu();
    void addHelpMenu();
    void openExample(Example example);
    void requireIdleBench() const;
    void showProject();
    void calibrateProbe();
    void compareScans();
    void combineScans();
    void exportScan();
    void quickReport();

    BenchControl m_bench;
    ScanDriver m_driver;
    OpenProject m_project;
    Notice* m_notice;
    ProjectPage* m_page;
    QStackedWidget* m_stack;
    ScanActions m_scans;
    QList<QAction*> m_needProject;
};

} // namespace nearscan
