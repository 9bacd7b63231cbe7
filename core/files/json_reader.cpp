#include "files/json_reader.h"

#include "base/errors.h"
#include "base/limits.h"
#include "base/numbers.h"
#include "files/text_file.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonParseError>

#include <algorithm>
#include <numeric>

namespace nearscan {
namespace {

int editDistance(const QString& a, const QString& b) {
    std::vector<int> row(static_cast<std::size_t>(b.size()) + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const QChar letter : a) {
        int diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            const int replaced = diagonal + (letter == b[static_cast<qsizetype>(j - 1)] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

int nesting(const QJsonObject& root) {
    int depth = 0;
    for (std::vector<QJsonValue> level{root}; !level.empty(); ++depth) {
        std::vector<QJsonValue> next;
        const auto addNested = [&next](const auto& children) {
            for (const auto& child : children) {
                if (child.isObject() || child.isArray()) {
                    next.push_back(child);
                }
            }
        };
        for (const QJsonValue& value : level) {
            addNested(value.toObject());
            addNested(value.toArray());
        }
        level = std::move(next);
    }
    return depth;
}

QString element(const QString& key, qsizetype index) {
    return key + '[' + QString::number(index) + ']';
}

} // namespace

JsonReader::JsonReader(const QJsonObject& object, QString source, QString prefix)
    : m_source(std::move(source)), m_prefix(std::move(prefix)) {
    for (auto entry = object.begin(); entry != object.end(); ++entry) {
        const QString key = entry.key().trimmed().toLower();
        if (m_object.contains(key)) {
            fail(key, Text::tr("the key is given twice."));
        }
        m_object.insert(key, entry.value());
    }
}

JsonReader JsonReader::open(const QString& path) {
    return read(TextFile(path));
}

JsonReader JsonReader::read(const TextFile& file) {
    QJsonParseError error;
    const auto document = QJsonDocument::fromJson(file.content(), &error);
    if (error.error != QJsonParseError::NoError) {
        const auto line = static_cast<std::size_t>(file.content().left(error.offset).count('\n')) + 1;
        file.fail(line, Text::tr("this is not valid JSON (%1).").arg(error.errorString()));
    }
    if (!document.isObject()) {
        file.fail(Text::tr("the file must hold one JSON object, in braces."));
    }
    if (nesting(document.object()) > kMaxNesting) {
        file.fail(Text::tr("the file is nested deeper than the limit of %1 levels.").arg(kMaxNesting));
    }
    return {document.object(), file.path()};
}

void JsonReader::allowOnly(const QStringList& keys) const {
    for (const QString& key : m_object.keys()) {
        if (!keys.contains(key)) {
            const QString start = key.left(64);
            const auto nearest =
                std::ranges::min_element(keys, {}, [&](const QString& known) { return editDistance(start, known); });
            fail(start, Text::tr("unknown key. Did you mean \"%1\"?").arg(*nearest));
        }
    }
}

void JsonReader::requireFormat(int newest) const {
    if (has("format") && integer("format", {1, 1e6}) > newest) {
        fail(
            "format",
            Text::tr("a newer NearScan wrote this file; this one reads up to format %1. Update NearScan.").arg(newest));
    }
}

bool JsonReader::has(const QString& key) const {
    return m_object.contains(key) && !m_object[key].isNull();
}

QJsonValue JsonReader::value(const QString& key) const {
    if (!has(key)) {
        fail(key, Text::tr("this key is missing."));
    }
    return m_object[key];
}

double JsonReader::toNumber(const QJsonValue& value, const QString& key, Interval allowed) const {
    if (!value.isDouble()) {
        fail(key, Text::tr("must be a number, without quotes or a unit."));
    }
    const double number = value.toDouble();
    if (number <= 0 && allowed.low > 0) {
        fail(key, Text::tr("must be positive, but is %1.").arg(formatNumber(number)));
    }
    if (!allowed.contains(number)) {
        fail(key, Text::tr("must be between %1 and %2, but is %3.")
                      .arg(formatNumber(allowed.low), formatNumber(allowed.high), formatNumber(number)));
    }
    return number;
}

double JsonReader::number(const QString& key, Interval allowed) const {
    return toNumber(value(key), key, allowed);
}

std::optional<double> JsonReader::optionalNumber(const QString& key, Interval allowed) const {
    return has(key) ? std::optional(number(key, allowed)) : std::nullopt;
}

int JsonReader::integer(const QString& key, Interval allowed) const {
    const double given = number(key, allowed);
    if (given != std::round(given)) {
        fail(key, Text::tr("must be a whole number, but is %1.").arg(formatNumber(given)));
    }
    return static_cast<int>(given);
}

bool JsonReader::flag(const QString& key, bool fallback) const {
    if (has(key) && !m_object[key].isBool()) {
        fail(key, Text::tr("must be true or false, without quotes."));
    }
    return m_object[key].toBool(fallback);
}

QString JsonReader::text(const QString& key) const {
    if (!value(key).isString()) {
        fail(key, Text::tr("must be text, in quotes."));
    }
    return m_object[key].toString();
}

QString JsonReader::text(const QString& key, const QString& fallback) const {
    return has(key) ? text(key) : fallback;
}

QStringList JsonReader::texts(const QString& key) const {
    QStringList texts;
    for (const auto& entry : has(key) ? list(key) : QJsonArray()) {
        if (!entry.isString()) {
            fail(element(key, texts.size()), Text::tr("must be text, in quotes."));
        }
        texts << entry.toString();
    }
    return texts;
}

QString JsonReader::path(const QString& key) const {
    return resolved(text(key));
}

QString JsonReader::resolved(QString path) const {
    // A job written on Windows must find its files elsewhere too.
    return QDir::cleanPath(QFileInfo(m_source).dir().filePath(path.replace('\\', '/')));
}

qsizetype JsonReader::choiceIndex(const QString& key, const QStringList& names) const {
    const QString given = text(key).trimmed();
    for (qsizetype index = 0; index < names.size(); ++index) {
        if (names[index].compare(given, Qt::CaseInsensitive) == 0) {
            return index;
        }
    }
    fail(key, Text::tr("\"%1\" is not one of: %2.").arg(given.left(64), names.join(", ")));
}

QJsonArray JsonReader::list(const QString& key) const {
    if (!value(key).isArray()) {
        fail(key, Text::tr("must be a list, in square brackets."));
    }
    return m_object[key].toArray();
}

std::vector<double> JsonReader::numbers(const QString& key, Interval allowed) const {
    std::vector<double> numbers;
    for (const auto& entry : list(key)) {
        numbers.push_back(toNumber(entry, element(key, std::ssize(numbers)), allowed));
    }
    if (numbers.empty()) {
        fail(key, Text::tr("the list is empty."));
    }
    return numbers;
}

Interval JsonReader::interval(const QString& key, Interval allowed) const {
    const auto ends = numbers(key, allowed);
    if (ends.size() != 2 || ends[0] > ends[1]) {
        fail(key, Text::tr("must be two numbers, the lower one first."));
    }
    return {ends[0], ends[1]};
}

Vec3 JsonReader::toPoint(const QJsonValue& value, const QString& key, qsizetype dimensions, Interval allowed) const {
    const QJsonArray xyz = value.toArray();
    if (xyz.size() != dimensions) {
        fail(key, dimensions == 3 ? Text::tr("must be three numbers: [x, y, z].")
                                  : Text::tr("must be two numbers: [x, y]."));
    }
    const auto coordinate = [&](qsizetype axis) { return toNumber(xyz[axis], key, allowed); };
    return {coordinate(0), coordinate(1), dimensions == 3 ? coordinate(2) : 0};
}

Vec3 JsonReader::point(const QString& key, qsizetype dimensions, Interval allowed) const {
    return toPoint(value(key), key, dimensions, allowed);
}

std::vector<Vec3> JsonReader::points(const QString& key, qsizetype dimensions) const {
    std::vector<Vec3> points;
    for (const auto& entry : list(key)) {
        points.push_back(toPoint(entry, element(key, std::ssize(points)), dimensions, kPositionRangeMm));
    }
    return points;
}

JsonReader JsonReader::toObject(const QJsonValue& value, const QString& key) const {
    if (!value.isObject()) {
        fail(key, Text::tr("must be an object, in braces."));
    }
    return {value.toObject(), m_source, m_prefix + key + '.'};
}

JsonReader JsonReader::object(const QString& key) const {
    return toObject(value(key), key);
}

std::vector<JsonReader> JsonReader::objects(const QString& key) const {
    std::vector<JsonReader> objects;
    for (const auto& entry : list(key)) {
        objects.push_back(toObject(entry, element(key, std::ssize(objects))));
    }
    return objects;
}

std::vector<JsonReader> JsonReader::optionalObjects(const QString& key) const {
    return has(key) ? objects(key) : std::vector<JsonReader>();
}

std::vector<double> JsonReader::optionalNumbers(const QString& key, Interval allowed) const {
    return has(key) && !list(key).isEmpty() ? numbers(key, allowed) : std::vector<double>();
}

void JsonReader::fail(const QString& key, const QString& cause) const {
    throw InputError(Text::tr("%1, key %2: %3").arg(QDir::toNativeSeparators(m_source), m_prefix + key, cause));
}

QJsonArray toJson(std::span<const double> values) {
    QJsonArray array;
    for (const double value : values) {
        array.append(tidyNumber(value));
    }
    return array;
}

QJsonArray toJson(Vec3 point) {
    return toJson(std::array{point.x, point.y, point.z});
}

QJsonArray toJson(Interval interval) {
    return toJson(std::array{interval.low, interval.high});
}

void writeJson(const QString& path, const QJsonObject& object) {
    writeFile(path, QJsonDocument(object).toJson());
}

} // namespace nearscan
