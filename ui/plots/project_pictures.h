#pragma once

#include "maps/map_data.h"

namespace nearscan {

class Project;

// Maps to and from a project, with the picture of the board that some formats carry.

/// A folder of traces, or a map file. The project takes its picture if it has none. Throws InputError, and then
/// leaves the project as it was.
void importInto(Project& project, const QString& path, const QStringList& columns, const Task& task = {});
void importInto(Project& project, const MapData& map, const Task& task = {});
MapData mapWithPicture(const Project& project, const ScanInfo& scan, const Task& task = {});

} // namespace nearscan
