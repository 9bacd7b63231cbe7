#pragma once

#include "files/map_table.h"

namespace nearscan {

/// Any file that is a trace or a map, by its extension and its content. Throws InputError.
std::variant<Trace, MapData> readTraceOrMap(const QString& path, const QStringList& columns = {});
/// Throws InputError for a trace too.
MapData readMapFile(const QString& path, const QStringList& columns = {});

struct ExportOptions {
    char separator = ',';
    std::optional<Vec3> placeMm;     ///< for Touchstone, which holds one point
    std::optional<double> frequency; ///< for .nfd, which holds one
    QString component;               ///< for the formats that hold one
};

inline const QStringList kMapSuffixes{"csv", "s2p", "xml", "nfs", "nfd", "mat"};

/// The columns of docs/commands.md.
void writeCsv(const MapData& map, QIODevice& device, char separator = ',', bool withZ = true);
/// In the format of the path's extension, and in one step. Returns what the user should know. Throws an Error.
QStringList exportMap(const MapData& map, const QString& path, const ExportOptions& options = {});

} // namespace nearscan
