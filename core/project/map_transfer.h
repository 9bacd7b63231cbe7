#pragma once

#include "files/json_reader.h"
#include "maps/map_data.h"
#include "project/project.h"

namespace nearscan {

/// The readings at the probe, with the cells that an adaptive scan interpolates. With an altitude, of the nearest layer
/// only.
MapData mapOfScan(const Project& project, const ScanInfo& scan, std::optional<double> altitudeMm = std::nullopt,
                  const Task& task = {});

/// A scan without values, on the coarsest grid that holds the map's places. Throws InputError.
ScanInfo layOut(const MapData& map);

/// A scan for each channel. Throws InputError, and then leaves the project as it was.
std::vector<ScanInfo> importMap(const MapData& map, Project& project, const Task& task = {});

/// What a key of an analysis job names: a file, or an object with `file` or `project`, and perhaps `scan`,
/// `altitude_mm`, `columns` and `probe`.
MapData readMapAt(const JsonReader& job, const QString& key);
MapData readMapSource(const JsonReader& source);
inline const QStringList kMapSourceKeys{"file", "project", "scan", "altitude_mm", "columns", "probe"};

} // namespace nearscan
