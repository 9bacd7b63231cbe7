#pragma once

#include "maps/map_data.h"

namespace nearscan {

/// What a key of a job names, or a list of such, as components of one field at the frequencies that they share, or at
/// the nearest of those to the job's `f_hz`. Throws InputError.
MapData readFieldAt(const JsonReader& job, const QString& key);

} // namespace nearscan
