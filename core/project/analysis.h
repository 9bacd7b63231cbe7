#pragma once

#include "maps/findings.h"

#include <map>

namespace nearscan {

class Project;

enum class Method { Estimate, Extrapolate, Compensate, Dipoles };
inline const QStringList kMethodNames{"estimate", "extrapolate", "compensate", "dipoles"};

/// An analysis as a project keeps it.
struct Analysis {
    Method method = Method::Estimate;
    QJsonObject job;
    Findings findings;
    std::map<QString, QByteArray> files; ///< its numbers, as the commands write them, by a file name to propose
    QString document;                    ///< its name in the project
    QString jobFile;                     ///< what the job's paths are relative to; empty if it came from a wizard
};

/// What is not kept with it.
struct AnalysisRun {
    Analysis analysis;
    std::optional<MapData> field; ///< a compensated one, which becomes scans
    QJsonObject spatialResponse;  ///< for the probe's file
};

/// Throws InputError.
AnalysisRun runAnalysis(Method method, const JsonReader& job, const Task& task = {});

void keep(AnalysisRun run, Project& project, const Task& task = {});
/// The oldest first.
std::vector<Analysis> analysesOf(const Project& project);
/// Writes the characterisation into a probe's file.
void keepWithProbe(const QJsonObject& spatialResponse, const QString& probeFile);

} // namespace nearscan
