#pragma once

#include "gcode/table.h"
#include "jobs/scan_job.h"
#include "scpi/profile.h"

namespace nearscan {

// What the person at the bench must be told or asked.

/// Where a device cannot do what Stop promises.
QStringList tableWarnings(const Table::Traits& traits);
QStringList vnaWarnings(const Profile& profile);

/// Before the next scan of a series.
QString mountingRequest(const ScanJob& next);

} // namespace nearscan
