#pragma once

#include <QStringList>
#include <vector>

namespace nearscan {

/// Columns of numbers from a text file, separated by commas, semicolons, tabs or blanks.
struct NumberTable {
    QStringList header; ///< one name a column, or empty
    std::vector<std::vector<double>> columns;
    std::vector<std::size_t> lineNumbers; ///< of each row
};

/// Skips a title above the header. Throws InputError, with the line, for a row that is garbled or cut short.
NumberTable readNumberTable(const QString& path);

/// Levels against frequency: an analyser trace or a correction table.
struct Trace {
    std::vector<double> frequencies; ///< Hz, ascending
    std::vector<std::vector<double>> columns;
    QString unit; ///< of the first column of levels, where the header states one
    bool frequencyUnitStated = false;
};

/// The first column is frequency, in the unit that the header states, or else in units of `fallbackScale` hertz.
Trace readTrace(const QString& path, double fallbackScale = 1);

} // namespace nearscan
