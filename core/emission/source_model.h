#pragma once

#include "emission/dipole_fit.h"
#include "maps/findings.h"

namespace nearscan {

struct SourceModel {
    DipoleModel model;
    MapData measured;
    MapData fitted;
    std::vector<FaceError> errors;
};

/// The job of `dipoles fit`. Throws InputError.
SourceModel fitSourceModel(const JsonReader& job, const Task& task = {});

QStringList warningsAbout(const SourceModel& source);

/// The errors, the dipoles and the far field, and what the job's `plane_z_mm` and `victim` ask for.
Findings findingsOf(const SourceModel& source, const JsonReader& job, const Task& task = {});

} // namespace nearscan
