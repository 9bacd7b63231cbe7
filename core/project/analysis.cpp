#include "project/analysis.h"

#include "emission/compensation.h"
#include "emission/source_model.h"
#include "files/map_files.h"
#include "files/probe_file.h"
#include "immunity/estimate.h"
#include "immunity/receiving.h"
#include "project/map_transfer.h"
#include "project/project.h"

#include <QBuffer>
#include <QFileInfo>
#include <QJsonDocument>

#include <algorithm>

namespace nearscan {

namespace {

const QString kPrefix = "analysis/";

QByteArray written(const std::function<void(QIODevice&)>& write) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    write(buffer);
    return buffer.data();
}

QString unusedTitle(const QString& title, const std::vector<Analysis>& others) {
    QString unused = title;
    for (int n = 2; std::ranges::any_of(others, [&](const Analysis& other) { return other.findings.title == unused; });
         ++n) {
        unused = title + ' ' + QString::number(n);
    }
    return unused;
}

} // namespace

AnalysisRun runAnalysis(Method method, const JsonReader& job, const Task& task) {
    AnalysisRun run{{method, job.whole()}};
    Analysis& analysis = run.analysis;
    if (const QFileInfo source(job.source()); source.isFile()) {
        analysis.jobFile = source.absoluteFilePath();
    }
    if (method == Method::Estimate) {
        const Estimate estimate = estimateWorstCase(job, task);
        analysis.findings = estimate.findings;
        analysis.files["estimate.csv"] = written([&](QIODevice& device) { writeCsv(estimate, device); });
    } else if (method == Method::Extrapolate) {
        const ReceivingCharacteristic characteristic(job, {}, task.part(0, 2));
        analysis.findings = findingsOf(characteristic, job, task.part(1, 2));
    } else if (method == Method::Compensate) {
        const Compensation compensation = runCompensation(job, task);
        analysis.findings = compensation.findings;
        run.field = compensation.field;
        run.field->source = compensation.findings.title;
        run.spatialResponse = compensation.response ? toJson(*compensation.response) : QJsonObject();
    } else {
        const SourceModel source = fitSourceModel(job, task.part(0, 2));
        analysis.findings = findingsOf(source, job, task.part(1, 2));
        analysis.files["model.json"] = QJsonDocument(toJson(source.model)).toJson();
        if (job.has("points")) {
            analysis.files["field.csv"] = written([&](QIODevice& device) {
                writeCsv(fieldAtPoints(source.model, job.path("points"), {task.stop}), device);
            });
        }
    }
    return run;
}

void keep(AnalysisRun run, Project& project, const Task& task) {
    run.analysis.findings.title = unusedTitle(run.analysis.findings.title, analysesOf(project));
    QJsonObject files;
    for (const auto& [name, content] : run.analysis.files) {
        files[name] = QString::fromUtf8(content);
    }
    const QJsonObject json{{"format", 1},
                           {"method", nameOf(run.analysis.method, kMethodNames)},
                           {"job", run.analysis.job},
                           {"job_file", run.analysis.jobFile},
                           {"findings", toJson(run.analysis.findings)},
                           {"files", files}};
    project.transaction([&] {
        qlonglong last = 0;
        for (const QString& name : project.documents(kPrefix)) {
            last = std::max(last, name.mid(kPrefix.size()).toLongLong());
        }
        project.putDocument(kPrefix + QString::number(last + 1), QJsonDocument(json).toJson(QJsonDocument::Compact));
        if (run.field) {
            importMap(*run.field, project, task);
        }
    });
}

std::vector<Analysis> analysesOf(const Project& project) {
    std::vector<Analysis> analyses;
    for (const QString& name : project.documents(kPrefix)) {
        const JsonReader json(QJsonDocument::fromJson(project.document(name)).object(), project.path(), name + '.');
        json.requireFormat(1);
        Analysis& analysis = analyses.emplace_back(Analysis{json.choice<Method>("method", kMethodNames),
                                                            json.value("job").toObject(),
                                                            readFindings(json.object("findings")),
                                                            {},
                                                            name,
                                                            json.text("job_file", {})});
        const QJsonObject files = json.value("files").toObject();
        for (const QString& file : files.keys()) {
            analysis.files[QFileInfo(file).fileName()] = files[file].toString().toUtf8();
        }
    }
    return analyses;
}

void keepWithProbe(const QJsonObject& spatialResponse, const QString& probeFile) {
    Probe probe = readProbeFile(probeFile);
    probe.spatialResponse = spatialResponse;
    writeJson(probeFile, toJson(probe));
}

} // namespace nearscan
