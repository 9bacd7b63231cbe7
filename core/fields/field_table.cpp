#include "fields/field_table.h"

#include "base/errors.h"
#include "files/csv_writer.h"

namespace nearscan {

void writeCsv(const FieldTable& table, QIODevice& device) {
    QStringList header{"f_hz", "x_mm", "y_mm", "z_mm"};
    for (const QString& component : kComponentNames) {
        header << component + "_re" << component + "_im";
    }
    CsvWriter csv(device, header + listIf(table.simulated, "simulated"));
    for (std::size_t f = 0; f < table.frequencies.size(); ++f) {
        for (std::size_t point = 0; point < table.points.size(); ++point) {
            const Vec3 mm = 1 / kMillimetre * table.points[point];
            csv.add(std::array{table.frequencies[f], mm.x, mm.y, mm.z});
            for (const Complex value : table.fields[f][point]) {
                csv.add(std::array{value.real(), value.imag()});
            }
            if (table.simulated) {
                csv.add(1);
            }
            csv.endRow();
        }
    }
    csv.flush();
}

} // namespace nearscan
