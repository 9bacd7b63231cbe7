#include "files/map_table.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "files/map_columns.h"

#include <QRegularExpression>

#include <algorithm>
#include <bit>
#include <set>

namespace nearscan {

namespace {

using Kind = MapChannel::Kind;

/// Numbers the distinct places, in a table with open addressing: a map of nodes is slower than the parsing.
class PlaceIndex {
public:
    struct Entry {
        Entry(Vec3 at, std::size_t onFace)
            : place(at), face(onFace), hash(qHashBits(bits(at).data(), sizeof(Bits), face)) {}
        Vec3 place;
        std::size_t face;
        std::size_t hash;
    };

    PlaceIndex(MapData& map, std::size_t rows)
        : m_map(map), m_slots(std::bit_ceil(2 * std::min(rows, kMaxScanPoints + 1) + 1)) {
        map.placesMm.reserve(std::min(rows, kMaxScanPoints));
        map.faces.reserve(std::min(rows, kMaxScanPoints));
    }

    /// Nearly every slot is a cache miss. Those of a batch overlap, and a slot's tag spares a second one.
    void number(std::span<const Entry> batch, std::vector<std::size_t>& numbers) {
        for (const Entry& entry : batch) {
            __builtin_prefetch(&m_slots[entry.hash & (m_slots.size() - 1)]);
        }
        for (const Entry& entry : batch) {
            numbers.push_back(find(entry));
        }
    }

private:
    using Bits = std::array<std::uint64_t, 3>;
    static constexpr std::uint32_t kNumberMask = 2 * std::bit_ceil(std::uint32_t{kMaxScanPoints}) - 1;

    static Bits bits(Vec3 place) {
        return std::bit_cast<Bits>(std::array{place.x + 0.0, place.y + 0.0, place.z + 0.0});
    }

    std::size_t find(const Entry& entry) {
        const auto tag = static_cast<std::uint32_t>(entry.hash) & ~kNumberMask;
        for (std::size_t probe = entry.hash;; ++probe) {
            std::uint32_t& slot = m_slots[probe & (m_slots.size() - 1)];
            if (slot == 0) {
                m_map.placesMm.push_back(entry.place);
                m_map.faces.push_back(entry.face);
                slot = tag | static_cast<std::uint32_t>(m_map.placesMm.size());
            }
            const std::size_t number = (slot & kNumberMask) - 1;
            if ((slot & ~kNumberMask) == tag && bits(m_map.placesMm[number]) == bits(entry.place) &&
                m_map.faces[number] == entry.face) {
                return number;
            }
        }
    }

    MapData& m_map;
    std::vector<std::uint32_t> m_slots; ///< a tag from the hash, and the place's number from 1
};

class LongTable {
public:
    LongTable(const TextFile& file, const NumberTable& table, const MapColumns& columns)
        : m_file(file), m_table(table), m_columns(columns) {}

    [[nodiscard]] MapData read() const {
        const std::size_t rows = m_table.lineNumbers.size();
        MapData map{.source = m_file.path(),
                    .simulated = m_columns.simulated,
                    .assumedUnits = !m_columns.warnings.isEmpty(),
                    .warnings = m_table.warnings + m_columns.warnings};
        const std::vector<std::size_t> placeOfRow = addPlaces(map);
        std::set<double> frequencies;
        for (const ValueColumns& value : m_columns.values) {
            for (std::size_t row = 0; row < (m_columns.frequency ? rows : 1) && frequencies.size() <= kMaxFrequencies;
                 ++row) {
                frequencies.insert(frequencyOf(value, row));
            }
        }
        checkMapSize(map.source, map.placesMm.size(), frequencies.size(),
                     m_columns.isWide ? 1 : m_columns.values.size());
        map.faces.resize(m_columns.face ? map.faces.size() : 0);
        map.frequencies.assign(frequencies.begin(), frequencies.end());
        for (const ValueColumns& value : m_columns.values) {
            if (map.channel(value.name) == nullptr) {
                map.channels.push_back({value.name, value.kind, value.unit,
                                        std::vector(map.placesMm.size() * frequencies.size(), kMissing)});
            }
            fill(map, value, placeOfRow);
        }
        const auto isEmpty = [](const MapChannel& channel) {
            return std::ranges::all_of(channel.values, [](Complex value) { return std::isnan(value.imag()); });
        };
        if (std::ranges::all_of(map.channels, isEmpty)) {
            m_file.fail(m_table.lineNumbers.front(), Text::tr("a value is missing, or is not a finite number."));
        }
        return map;
    }

private:
    /// Returns the number of each row's place. It stops early past the limit of points.
    std::vector<std::size_t> addPlaces(MapData& map) const {
        constexpr std::size_t kBatchRows = 64;
        const std::size_t rows = m_table.lineNumbers.size();
        PlaceIndex index(map, rows);
        std::vector<std::size_t> placeOfRow;
        placeOfRow.reserve(rows);
        std::vector<PlaceIndex::Entry> batch;
        for (std::size_t first = 0; first < rows && map.placesMm.size() <= kMaxScanPoints; first += kBatchRows) {
            batch.clear();
            for (std::size_t row = first; row < std::min(first + kBatchRows, rows); ++row) {
                const qsizetype face = m_columns.face ? QString("xyz").indexOf(word(*m_columns.face, row).left(1)) : 0;
                batch.emplace_back(Vec3{coordinate(m_columns.axes[0], row), coordinate(m_columns.axes[1], row),
                                        coordinate(m_columns.axes[2], row)},
                                   static_cast<std::size_t>(std::max<qsizetype>(face, 0)));
            }
            index.number(batch, placeOfRow);
        }
        return placeOfRow;
    }

    [[nodiscard]] QString word(std::size_t column, std::size_t row) const {
        return m_table.holdsWords[column] ? m_table.words.value(static_cast<qsizetype>(m_table.columns[column][row]))
                                          : QString();
    }

    /// A column may be empty throughout, but not here and there.
    [[nodiscard]] double coordinate(const std::optional<ScaledColumn>& column, std::size_t row) const {
        if (!column) {
            return kNaN;
        }
        const double value = m_table.columns[column->index][row] * column->scale;
        if (std::isnan(value) != std::isnan(m_table.columns[column->index][0]) || std::abs(value) > 1e15) {
            m_file.fail(m_table.lineNumbers[row], Text::tr("a value is missing, or is not a finite number."));
        }
        return std::isnan(value) || column->scale == 1 ? value : std::round(value * 1e9) / 1e9;
    }

    [[nodiscard]] double frequencyOf(const ValueColumns& value, std::size_t row) const {
        const double stated = coordinate(m_columns.frequency, row);
        if (stated < 0) {
            m_file.fail(m_table.lineNumbers[row],
                        Text::tr("the frequency %1 is negative or given twice.").arg(formatNumber(stated)));
        }
        return std::isnan(stated) ? value.frequency : stated;
    }

    [[nodiscard]] Complex valueOf(const ValueColumns& value, std::size_t row) const {
        const double first = m_table.columns[value.first][row];
        if (value.kind == Kind::Threshold && value.second) {
            const QString state = word(*value.second, row);
            return state == "passed" ? Complex(kNaN, kPassed) : Complex(first, std::isnan(first) ? kNaN : kFailed);
        }
        const double second = value.second ? m_table.columns[*value.second][row] : 0;
        if (std::isnan(first) || std::isnan(second)) {
            return kMissing;
        }
        return value.polar ? (value.inDb ? fromDb(first) : first) * std::exp(kJ * second * kDegree)
                           : Complex(first, second);
    }

    void fill(MapData& map, const ValueColumns& value, std::span<const std::size_t> placeOfRow) const {
        auto& values = std::ranges::find(map.channels, value.name, &MapChannel::name)->values;
        for (std::size_t row = 0; row < placeOfRow.size(); ++row) {
            Complex& slot = values[placeOfRow[row] * map.frequencies.size() +
                                   nearestIndex(map.frequencies, frequencyOf(value, row))];
            const Complex given = valueOf(value, row);
            if (!std::isnan(slot.real()) && slot != given) {
                m_file.fail(m_table.lineNumbers[row], Text::tr("this position and frequency came before, with another "
                                                               "value. Is a column of z or of frequency not named?"));
            }
            slot = given;
        }
    }

    const TextFile& m_file;
    const NumberTable& m_table;
    const MapColumns& m_columns;
};

bool isMatrixHeader(const QStringList& header, std::size_t columns) {
    return std::cmp_equal(header.size(), columns) && columns > 2 &&
           std::ranges::all_of(header.mid(1),
                               [](const QString& name) { return parseNumber(name.toStdString()).has_value(); });
}

/// x runs along the top and y down the side, unless the corner says "x\y".
MapData readMatrix(const TextFile& file, const NumberTable& table) {
    const bool named = isMatrixHeader(table.header, table.columns.size());
    const QString corner = named ? table.header.front().toLower() : QString();
    const bool turned = corner.contains('y') && corner.left(corner.indexOf('y')).contains('x');
    const QString unit = QRegularExpression(R"([[(_](mm|cm|[uµ]m|m|mil)\b)").match(corner).captured(1);
    const double scale = parseQuantity('1' + unit, Quantity::Length).value_or(1);
    MapData map{.source = file.path(), .frequencies = {0}, .channels = {{.kind = Kind::Level}}};
    checkMapSize(map.source, (table.columns.size() - 1) * (table.lineNumbers.size() - (named ? 0 : 1)), 1, 1);
    for (std::size_t row = named ? 0 : 1; row < table.lineNumbers.size(); ++row) {
        for (std::size_t column = 1; column < table.columns.size(); ++column) {
            const double top =
                scale * (named ? parseNumber(table.header[static_cast<qsizetype>(column)].toStdString()).value_or(0)
                               : table.columns[column][0]);
            const double side = scale * table.columns[0][row];
            if (!(std::abs(top) + std::abs(side) < 1e15)) {
                file.fail(table.lineNumbers[row], Text::tr("a value is missing, or is not a finite number."));
            }
            map.placesMm.push_back(turned ? Vec3{side, top, kNaN} : Vec3{top, side, kNaN});
            map.channels[0].values.push_back(std::isnan(table.columns[column][row]) ? kMissing
                                                                                    : table.columns[column][row]);
        }
    }
    if (unit.isEmpty() || !corner.contains('y')) {
        map.warnings << Text::tr("%1 was read as a matrix in mm. Unless its corner says otherwise, as \"x\\y (cm)\" "
                                 "would, x runs along the top.")
                            .arg(file.path());
    }
    return map;
}

bool runsOneWay(const std::vector<double>& values) {
    return std::ranges::adjacent_find(values, std::greater_equal()) == values.end() ||
           std::ranges::adjacent_find(values, std::less_equal()) == values.end();
}

} // namespace

std::variant<Trace, MapData> readTableFile(const TextFile& file, const QStringList& columns) {
    NumberTable table = readNumberTable(file);
    if (columns == QStringList{"matrix"} || (columns.isEmpty() && isMatrixHeader(table.header, table.columns.size()))) {
        return readMatrix(file, table);
    }
    if (!columns.isEmpty() && static_cast<std::size_t>(columns.size()) != table.columns.size()) {
        file.fail(Text::tr("it has %1 columns, but %2 were named.").arg(table.columns.size()).arg(columns.size()));
    }
    const QStringList names = columns.isEmpty() ? columnNamesOf(file, table) : columns;
    const MapColumns layout = layoutOf(file, table, names);
    if (layout.axes[0] || layout.axes[1]) {
        return LongTable(file, table, layout).read();
    }
    if (!columns.isEmpty() && layout.frequency) {
        NumberTable chosen{.header = {names[static_cast<qsizetype>(layout.frequency->index)]},
                           .columns = {table.columns[layout.frequency->index]},
                           .holdsWords = {false},
                           .lineNumbers = table.lineNumbers};
        for (const ValueColumns& value : layout.values) {
            chosen.header << names[static_cast<qsizetype>(value.first)];
            chosen.columns.push_back(table.columns[value.first]);
            chosen.holdsWords.push_back(false);
        }
        return toTrace(file, chosen);
    }
    if (table.columns.size() > 2 && !layout.frequency &&
        (!runsOneWay(table.columns.front()) || table.columns.front().front() < 0)) {
        throw ColumnsUnclear(
            Text::tr("%1 does not say what its %2 columns are. Name them, as in --columns x_mm,y_mm,-,value.")
                .arg(file.path())
                .arg(table.columns.size()));
    }
    return toTrace(file, table);
}

} // namespace nearscan
