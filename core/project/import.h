#pragma once

#include "project/project.h"

namespace nearscan {

/// Adds a folder with one analyser trace for each position, named like "x25.0_y10.5.csv" in mm, as a scan.
/// Throws InputError, and then leaves the project as it was.
ScanInfo importPointFolder(const QString& folder, Project& project, const Task& task = {});

/// Whether its name gives a position, as those in such a folder do.
bool isPointFile(const QString& path);

enum class FileKind { Project, PointFolder, Probe, Network, Table };

/// From the name or the first bytes. Throws InputError if there is no such file.
FileKind kindOfFile(const QString& path);

} // namespace nearscan
