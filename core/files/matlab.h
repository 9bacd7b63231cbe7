#pragma once

#include "maps/map_data.h"

namespace nearscan {

// A MAT file of version 5 with the columns x_mm, y_mm, z_mm and f_hz, and a matrix of places × frequencies for each
// channel: `value`, `magnitude`, `threshold_dbm` or a component's name.

QByteArray toMatlab(const MapData& map);
/// Reads what toMatlab() writes. Throws InputError.
MapData readMatlab(const QString& path);

} // namespace nearscan
