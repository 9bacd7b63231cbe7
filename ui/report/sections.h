#pragma once

#include "base/task.h"
#include "project/project.h"
#include "report/report_content.h"

namespace nearscan {

/// What a report takes from the lab and its user, rather than from the project.
struct ReportOptions {
    QString lab;
    QString logoFile;
    QString operatorName;
    bool letter = false;
    std::optional<QString> device; ///< these three are the project's own if absent
    std::optional<QString> remarks;
    std::optional<std::vector<double>> frequencies;

    /// As the report dialog was last left.
    static ReportOptions remembered();
};

ReportContent certificateOf(const Probe& probe, const ReportOptions& options);
ReportContent reportOf(const Project& project, const ReportOptions& options, const Task& task = {});

/// The start of either.
ReportContent titled(const QString& title, const ReportOptions& options, const std::vector<QStringList>& facts);
/// Method, structures, plots, table and budget. A certificate has the sweeps too.
void addCalibration(ReportContent& content, const Probe& probe, bool withSweeps);

} // namespace nearscan
