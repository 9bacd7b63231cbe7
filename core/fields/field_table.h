#pragma once

#include "fields/field.h"

class QIODevice;

namespace nearscan {

struct FieldTable {
    std::vector<double> frequencies;
    std::vector<Vec3> points;               ///< m
    std::vector<std::vector<Field>> fields; ///< [frequency][point]
    bool simulated = false;
};

void writeCsv(const FieldTable& table, QIODevice& device);

} // namespace nearscan
