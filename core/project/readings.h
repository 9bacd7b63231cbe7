#pragma once

#include "base/task.h"
#include "maps/scan.h"

// A scan is written point by point but looked at frequency by frequency. So a reading first goes into the table
// `pending`, and a block of them is then cut into `tiles` of a few frequencies each: one frequency of a large scan is
// a few hundred reads, and so is one point. docs/formats.md has the layout.
namespace nearscan {

class Database;

using PointVisitor = std::function<void(std::size_t point, std::span<const double> readings)>;

class Readings {
public:
    Readings(Database& database, const ScanInfo& scan) : m_database(database), m_scan(scan) {}

    void append(std::size_t point, std::span<const double> readings);

    /// The values of the first `points` points at one frequency.
    [[nodiscard]] std::vector<double> slice(std::size_t frequency, std::size_t points) const;
    /// Visits the points from `first` up to but not including `end`, in order.
    void visit(std::size_t first, std::size_t end, const PointVisitor& visitor, const Task& task) const;

private:
    [[nodiscard]] std::size_t bands() const;
    [[nodiscard]] std::size_t numbersInBand(std::size_t band) const;
    [[nodiscard]] std::size_t blockSize() const;
    [[nodiscard]] std::vector<double> readBlock(std::size_t start, std::size_t first, std::size_t end) const;
    void pack(std::size_t start);

    Database& m_database;
    const ScanInfo& m_scan;
};

QByteArray toBlob(std::span<const double> numbers);
std::vector<double> fromBlob(const QByteArray& blob);

} // namespace nearscan
