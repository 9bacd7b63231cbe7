#include "window/opening.h"

#include "files/probe_file.h"
#include "plots/chart_plot.h"

#include "files/number_table.h"
#include "files/touchstone.h"
#include "files/user_library.h"
#include "project/import.h"
#include "report/report_dialog.h"
#include "views/probe_view.h"
#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QLayout>
#include <QScopeGuard>
#include <algorithm>

namespace nearscan {

namespace {

void showInWindow(QWidget* parent, const QString& path, QLayout* content) {
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(QFileInfo(path).fileName());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setLayout(content);
    dialog->resize(1000, 600);
    dialog->show();
}

void showProbe(QWidget* parent, const QString& path, const Probe& probe) {
    auto* view = new ProbeView;
    view->setProbe(probe);
    const auto keep = [view, probe] {
        saveToLibrary(probe);
        view->window()->close();
    };
    showInWindow(parent, path,
                 inColumn({view, inRow({nullptr,
                                        button("certificate", Text::tr("Certificate…"), view,
                                               [=] { (new ReportDialog(probe, view))->open(); }),
                                        button("keep", Text::tr("Add to the probe library"), view, keep)})}));
}

Chart chartOfFile(const QString& path, FileKind kind) {
    if (kind == FileKind::Trace) {
        const Trace trace = readTrace(path);
        Chart chart{.yLabel = trace.unit, .axes = frequencyAxesFor(trace.frequencies)};
        std::ranges::transform(trace.columns, std::back_inserter(chart.curves),
                               [&](const auto& column) { return Curve{{}, trace.frequencies, column}; });
        return chart;
    }
    const Network network = readTouchstone(path);
    Chart chart{.yLabel = "dB", .axes = frequencyAxesFor(network.frequencies)};
    for (std::size_t to = 0; to < std::min<std::size_t>(network.ports, 8); ++to) {
        Curve& curve = chart.curves.emplace_back(Curve{"S" + QString::number(to + 1) + '1', network.frequencies});
        for (std::size_t f = 0; f < curve.x.size(); ++f) {
            curve.y.push_back(toDb(network.s(f, to, 0)));
        }
    }
    return chart;
}

} // namespace

void importScan(QWidget* parent, OpenProject& project, const QString& source, const QString& target) {
    if (source.isEmpty()) {
        return;
    }
    const QString path = target.isEmpty() ? unusedPath(documentsFolder(), QDir(source).dirName(), ".nearscan") : target;
    runWithProgress(parent, Text::tr("Importing…"), [=, &project](const Task& task) -> std::function<void()> {
        auto removeNew = qScopeGuard([&] { QFile::remove(target.isEmpty() ? path : QString()); });
        Project file(path, Project::Mode::Write);
        importPointFolder(source, file, task);
        removeNew.dismiss();
        return [path, &project] { project.open(path); };
    });
}

void openAnything(QWidget* parent, const QString& path, OpenProject& project,
                  const std::function<void(const ScanJob&)>& onJob) {
    if (path.isEmpty()) {
        return;
    }
    runWithProgress(parent, Text::tr("Opening…"), [=, &project](const Task&) -> std::function<void()> {
        const FileKind kind = kindOfFile(path);
        if (kind == FileKind::Project) {
            return [path, &project] { project.open(path); };
        }
        if (kind == FileKind::PointFolder || isPointFile(path)) {
            return [=, &project] {
                importScan(parent, project, kind == FileKind::PointFolder ? path : QFileInfo(path).path(), {});
            };
        }
        if (kind != FileKind::Probe) {
            return [=, chart = chartOfFile(path, kind)] {
                auto* plot = new ChartPlot;
                plot->setChart(chart);
                showInWindow(parent, path, inColumn({plot}));
            };
        }
        if (const JsonReader json = JsonReader::open(path); json.has("area")) {
            return [=, job = readScanJob(json)] {
                try {
                    onJob(job);
                } catch (const Error& error) {
                    showFailure(parent, error.message());
                }
            };
        }
        return [=, probe = readProbeFile(path)] { showProbe(parent, path, probe); };
    });
}

} // namespace nearscan
