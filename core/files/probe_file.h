#pragma once

#include "calibration/probe.h"
#include "files/csv_writer.h"
#include "files/json_reader.h"

namespace nearscan {

inline const QStringList kProbeKindKeys{"name", "role", "field", "loop_diameter_mm", "max_power_dbm"};

ProbeKind readProbeKind(const JsonReader& json);
QJsonObject toJson(const ProbeKind& kind);

Probe readProbe(const JsonReader& json);
Probe readProbeFile(const QString& path);
QJsonObject toJson(const Probe& probe);

/// The table of factors, with the column names of the probe file.
void writeCsv(const Probe& probe, QIODevice& device);

} // namespace nearscan
