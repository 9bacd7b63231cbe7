#include "window/opening.h"

#include "files/map_files.h"
#include "files/map_table.h"
#include "files/number_table.h"
#include "files/probe_file.h"
#include "files/touchstone.h"
#include "files/user_library.h"
#include "plots/chart_plot.h"
#include "plots/polar_plot.h"
#include "plots/project_pictures.h"
#include "project/import.h"
#include "report/report_dialog.h"
#include "views/map_controls.h"
#include "views/probe_view.h"
#include "window/columns_dialog.h"
#include "wizards/analysis_wizard.h"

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

void showChart(QWidget* parent, const QString& path, const Chart& chart) {
    showInWindow(parent, path, inColumn({plotOf(chart).release()}));
}

Chart chartOf(const Trace& trace) {
    Chart chart{.yLabel = trace.unit, .axes = frequencyAxesFor(trace.frequencies)};
    std::ranges::transform(trace.columns, std::back_inserter(chart.curves),
                           [&](const auto& column) { return Curve{{}, trace.frequencies, column}; });
    return chart;
}

Chart chartOfNetwork(const QString& path) {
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

using Next = std::function<void()>;

/// Where an import comes from and goes to.
struct Import {
    QWidget* parent = nullptr;
    OpenProject* project = nullptr;
    QString source;
    QString target; ///< empty for a new project
};

Next store(const Import& import, const std::function<void(Project&)>& fill) {
    const QString path = import.target.isEmpty()
                             ? unusedPath(documentsFolder(), QFileInfo(import.source).completeBaseName(), ".nearscan")
                             : import.target;
    auto removeNew = qScopeGuard([&] { QFile::remove(import.target.isEmpty() ? path : QString()); });
    Project file(path, Project::Mode::Write);
    fill(file);
    removeNew.dismiss();
    return [path, project = import.project] { project->open(path); };
}

void runImport(const Import& import, const QStringList& columns);

Next askAbout(const Import& import, const QString& doubt) {
    return [import, preview = previewOf(import.source, doubt)] {
        askForColumns(import.parent, import.source, preview,
                      [import](const QStringList& columns) { runImport(import, columns); });
    };
}

Next readTable(const Import& import, const QStringList& columns, const Task& task) {
    const auto content = readTraceOrMap(import.source, columns);
    if (const auto* trace = std::get_if<Trace>(&content)) {
        if (!trace->frequencyUnitStated && columns.isEmpty()) {
            return askAbout(import, Text::tr("The file states no unit of frequency."));
        }
        return [import, chart = chartOf(*trace)] { showChart(import.parent, import.source, chart); };
    }
    const auto& map = std::get<MapData>(content);
    if (map.assumedUnits && columns.isEmpty()) {
        return askAbout(import, map.warnings.join(' '));
    }
    return store(import, [&](Project& file) { importInto(file, map, task); });
}

void runImport(const Import& import, const QStringList& columns) {
    runWithProgress(import.parent, Text::tr("Importing…"), [=](const Task& task) -> Next {
        if (QFileInfo(import.source).isDir()) {
            return store(import, [&](Project& file) { importPointFolder(import.source, file, task); });
        }
        try {
            return readTable(import, columns, task);
        } catch (const ColumnsUnclear&) {
            return askAbout(import, columns.isEmpty() ? QString()
                                                      : Text::tr("Those names did not make one value for each point."));
        }
    });
}

std::optional<Method> methodOf(const JsonReader& job) {
    if (job.has("scans")) {
        return job.has("trace") ? Method::Estimate : Method::Extrapolate;
    }
    if (job.has("fields")) {
        return Method::Dipoles;
    }
    return job.has("scan") || job.has("move_mm") ? std::optional(Method::Compensate) : std::nullopt;
}

} // namespace

void importScan(QWidget* parent, OpenProject& project, const QString& source, const QString& target) {
    if (!source.isEmpty()) {
        runImport({parent, &project, isPointFile(source) ? QFileInfo(source).path() : source, target}, {});
    }
}

void openAnything(QWidget* parent, const QString& path, OpenProject& project,
                  const std::function<void(const ScanJob&)>& onJob) {
    if (path.isEmpty()) {
        return;
    }
    runWithProgress(parent, Text::tr("Opening…"), [=, &project](const Task&) -> Next {
        const FileKind kind = kindOfFile(path);
        if (kind == FileKind::Project) {
            return [path, &project] { project.open(path); };
        }
        if (kind == FileKind::Network) {
            return [=, chart = chartOfNetwork(path)] { showChart(parent, path, chart); };
        }
        if (kind != FileKind::Probe) {
            return [=, &project] { importScan(parent, project, path, {}); };
        }
        const JsonReader json = JsonReader::open(path);
        if (const auto method = methodOf(json)) {
            return [=, &project, chosen = *method] { openAnalysisWizard(chosen, project, parent, json); };
        }
        if (json.has("area")) {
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
