#pragma once

#include "files/text_file.h"

#include <QStringList>

namespace nearscan {

/// Columns of numbers from a text file, separated by commas, semicolons, tabs or blanks.
struct NumberTable {
    QStringList preamble;                     ///< the lines above the numbers, the header among them
    QStringList header;                       ///< one name a column, or empty
    std::vector<std::vector<double>> columns; ///< NaN where a cell is empty or says so
    QStringList words;                        ///< a column of words, such as `face`, holds indices into this
    std::vector<bool> holdsWords;
    std::vector<std::size_t> lineNumbers; ///< of each row
    QStringList warnings;
};

/// Throws InputError, with the line, for a row that is garbled or cut short.
NumberTable readNumberTable(const TextFile& file);

/// Levels against frequency: an analyser trace or a correction table.
struct Trace {
    std::vector<double> frequencies; ///< Hz, ascending
    std::vector<std::vector<double>> columns;
    QString unit; ///< of the first column of levels, where the file states one
    bool frequencyUnitStated = false;
    QStringList warnings;
};

/// Frequency is the column of that name, else the first. It is in the unit that the file states, or else in units of
/// `fallbackScale` hertz.
Trace readTrace(const QString& path, double fallbackScale = 1);
Trace toTrace(const TextFile& file, NumberTable table, double fallbackScale = 1);

/// With the usual spelling of the usual ones, such as dBµV for dbuv.
QString tidyUnit(const QString& unit);

} // namespace nearscan
