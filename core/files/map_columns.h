#pragma once

#include "files/number_table.h"
#include "maps/map_data.h"

namespace nearscan {

struct ScaledColumn {
    std::size_t index = 0;
    double scale = 1; ///< to mm or Hz
};

/// The one or two columns that make a value.
struct ValueColumns {
    QString name;
    MapChannel::Kind kind = MapChannel::Kind::Level;
    QString unit;
    std::size_t first = 0;
    std::optional<std::size_t> second; ///< the imaginary part, the phase or the state
    bool polar = false;
    bool inDb = false;
    double frequency = 0; ///< where no column gives it
};

/// What each column of a long table is.
struct MapColumns {
    std::array<std::optional<ScaledColumn>, 3> axes;
    std::optional<ScaledColumn> frequency;
    std::optional<std::size_t> face;
    std::vector<ValueColumns> values;
    bool isWide = false; ///< a column for each frequency
    bool simulated = false;
    QStringList warnings;
};

/// The header, or what the lines above the numbers of an Ansys file amount to. Empty if there is neither.
QStringList columnNamesOf(const TextFile& file, const NumberTable& table);

/// Throws ColumnsUnclear if the names give positions, but no values that are certain.
MapColumns layoutOf(const TextFile& file, const NumberTable& table, const QStringList& names);

} // namespace nearscan
