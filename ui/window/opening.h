#pragma once

#include "jobs/scan_job.h"
#include "views/open_project.h"

namespace nearscan {

/// Finds out what a file or a folder is, and shows it. An empty path does nothing.
void openAnything(QWidget* parent, const QString& path, OpenProject& project,
                  const std::function<void(const ScanJob&)>& onJob);

/// Into the project at `target`, or into a new one if that is empty; then opens it.
void importScan(QWidget* parent, OpenProject& project, const QString& source, const QString& target);

} // namespace nearscan
