#pragma once

#include "fields/field_job.h"
#include "files/json_reader.h"

namespace nearscan {

inline const QStringList kStructureTypeNames{"microstrip", "wire", "loop", "island", "via"};
inline constexpr Interval kPermittivityRange{1, 200};

/// Checks the values, but does not open the structure's Touchstone files.
Structure readStructure(const JsonReader& json);
QJsonObject toJson(const Structure& structure);

/// Takes what the user did not give from the structure's Touchstone files, if it names any. Throws InputError.
Structure withNetworksRead(Structure structure);

/// The optional `model` of a job.
std::optional<FieldModel> readFieldModel(const JsonReader& job);

FieldJob readFieldJob(const QString& path);

} // namespace nearscan
