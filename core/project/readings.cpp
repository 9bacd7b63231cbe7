#include "project/readings.h"

#include "project/database.h"

#include <algorithm>
#include <bit>
#include <cstring>

namespace nearscan {
namespace {

static_assert(std::endian::native == std::endian::little, "Projects hold little-endian IEEE 754 doubles");

// These three are part of the file format.
constexpr std::size_t kBandFrequencies = 8;
constexpr std::size_t kLargestBlockPoints = 256;
constexpr std::size_t kLargestBlockNumbers = 1U << 19U;

QVariant integer(std::size_t value) {
    return static_cast<qint64>(value);
}

/// Copies numbers out of a blob, which may be short if the file is damaged.
void copyNumbers(const Database& database, const QByteArray& blob, std::size_t offset, std::span<double> target) {
    const std::span bytes(blob.constData(), static_cast<std::size_t>(blob.size()));
    if ((offset + target.size()) * sizeof(double) > bytes.size()) {
        database.failDamaged();
    }
    std::memcpy(target.data(), bytes.subspan(offset * sizeof(double)).data(), target.size_bytes());
}

} // namespace

QByteArray toBlob(std::span<const double> numbers) {
    QByteArray blob(static_cast<qsizetype>(numbers.size_bytes()), Qt::Uninitialized);
    std::memcpy(blob.data(), numbers.data(), numbers.size_bytes());
    return blob;
}

std::vector<double> fromBlob(const QByteArray& blob) {
    std::vector<double> numbers(static_cast<std::size_t>(blob.size()) / sizeof(double));
    if (!numbers.empty()) {
        std::memcpy(numbers.data(), blob.constData(), numbers.size() * sizeof(double));
    }
    return numbers;
}

std::size_t Readings::bands() const {
    return (m_scan.frequencies.size() + kBandFrequencies - 1) / kBandFrequencies;
}

std::size_t Readings::numbersInBand(std::size_t band) const {
    return std::min(kBandFrequencies, m_scan.frequencies.size() - band * kBandFrequencies) * m_scan.numbersPerValue();
}

std::size_t Readings::blockSize() const {
    return std::clamp<std::size_t>(kLargestBlockNumbers / m_scan.numbersPerPoint(), 1, kLargestBlockPoints);
}

void Readings::append(std::size_t point, std::span<const double> readings) {
    m_database.run("INSERT INTO pending VALUES (?, ?, ?)", {m_scan.id, integer(point), toBlob(readings)});
    if ((point + 1) % blockSize() == 0) {
        pack(point + 1 - blockSize());
    }
}

void Readings::pack(std::size_t start) {
    const auto block = readBlock(start, start, start + blockSize());
    m_database.run("DELETE FROM pending WHERE scan = ?", {m_scan.id});
    for (std::size_t band = 0; band < bands(); ++band) {
        const std::size_t width = numbersInBand(band);
        std::vector<double> tile;
        tile.reserve(blockSize() * width);
        for (std::size_t i = 0; i < blockSize(); ++i) {
            const auto part = std::span(block).subspan(i * m_scan.numbersPerPoint() + band * numbersInBand(0), width);
            tile.insert(tile.end(), part.begin(), part.end());
        }
        m_database.run("INSERT INTO tiles VALUES (?, ?, ?, ?)",
                       {m_scan.id, integer(band), integer(start), toBlob(tile)});
    }
}

/// The points from `first` to `end` of the block that begins at `start`, wherever they are at the moment.
std::vector<double> Readings::readBlock(std::size_t start, std::size_t first, std::size_t end) const {
    const std::size_t perPoint = m_scan.numbersPerPoint();
    std::vector<double> block((end - first) * perPoint);
    const auto target = [&](std::size_t point) {
        return std::span(block).subspan((point - first) * perPoint, perPoint);
    };
    m_database.transaction([&] {
        std::size_t found = 0;
        m_database.run("SELECT point, readings FROM pending WHERE scan = ? AND point >= ? AND point < ?",
                       {m_scan.id, integer(first), integer(end)}, [&](const QSqlQuery& row) {
                           copyNumbers(m_database, row.value(1).toByteArray(), 0, target(row.value(0).toULongLong()));
                           ++found;
                       });
        for (std::size_t band = 0; band < bands() && found < end - first; ++band) {
            const QByteArray tile =
                m_database
                    .value("SELECT readings FROM tiles WHERE scan = ? AND band = ? AND first_point = ?",
                           {m_scan.id, integer(band), integer(start)})
                    .toByteArray();
            const std::size_t width = numbersInBand(band);
            for (std::size_t point = first; point < end; ++point) {
                copyNumbers(m_database, tile, (point - start) * width,
                            target(point).subspan(band * numbersInBand(0), width));
            }
        }
    });
    return block;
}

std::vector<double> Readings::slice(std::size_t frequency, std::size_t points) const {
    const std::size_t width = m_scan.numbersPerValue();
    const std::size_t band = frequency / kBandFrequencies;
    std::vector<double> values(points * width);
    std::size_t found = 0;
    const auto take = [&](const QSqlQuery& row, std::size_t count, std::size_t stride, std::size_t offset) {
        const std::size_t start = row.value(0).toULongLong();
        const QByteArray blob = row.value(1).toByteArray();
        for (std::size_t point = start; point < std::min(start + count, points); ++point, ++found) {
            copyNumbers(m_database, blob, (point - start) * stride + offset,
                        std::span(values).subspan(point * width, width));
        }
    };
    m_database.transaction([&] {
        m_database.run("SELECT first_point, readings FROM tiles WHERE scan = ? AND band = ?",
                       {m_scan.id, integer(band)}, [&](const QSqlQuery& row) {
                           take(row, blockSize(), numbersInBand(band), frequency % kBandFrequencies * width);
                       });
        m_database.run("SELECT point, readings FROM pending WHERE scan = ?", {m_scan.id},
                       [&](const QSqlQuery& row) { take(row, 1, 0, frequency * width); });
    });
    if (found != points) {
        m_database.failDamaged();
    }
    return values;
}

void Readings::visit(std::size_t first, std::size_t end, const PointVisitor& visitor, const Task& task) const {
    const std::size_t perPoint = m_scan.numbersPerPoint();
    for (std::size_t next = first; next < end;) {
        task.checkpoint();
        const std::size_t start = next - next % blockSize();
        const auto block = readBlock(start, next, std::min(end, start + blockSize()));
        for (std::size_t offset = 0; offset < block.size(); offset += perPoint) {
            visitor(next++, std::span(block).subspan(offset, perPoint));
        }
        task.report(static_cast<double>(next - first) / static_cast<double>(end - first));
    }
}

} // namespace nearscan
