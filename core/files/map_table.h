#pragma once

#include "files/number_table.h"
#include "maps/map_data.h"

#include <variant>

namespace nearscan {

/// The file does not say what its columns are, and the user must.
class ColumnsUnclear : public InputError {
public:
    using InputError::InputError;
};

/// A long table, a matrix with its axes, an Ansys .fld or .nfd, or CST's ASCII; or else a trace.
/// `columns` names them in place of the header: "x_mm", "f_mhz", "value", "Hx_re", "-" to skip one, or just "matrix".
std::variant<Trace, MapData> readTableFile(const TextFile& file, const QStringList& columns = {});

} // namespace nearscan
