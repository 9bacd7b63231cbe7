#pragma once

#include "base/maths.h"
#include "files/text_file.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QJsonValue>
#include <QStringList>

#include <optional>

namespace nearscan {

inline constexpr Interval kAnyNumber{-kInfinity, kInfinity};
inline constexpr Interval kFrequencyRangeHz{1, 1e12};
inline constexpr Interval kSizeRangeMm{1e-3, 1e4};
inline constexpr Interval kPositionRangeMm{-1e4, 1e4};

/// An object in a job, bench, probe or profile file. Every failure is an InputError that names the file and the key.
/// Keys and choices match in any letter case.
class JsonReader {
public:
    /// `source` names the file in messages, and is what relative paths start from.
    JsonReader(const QJsonObject& object, QString source, QString prefix = {});
    static JsonReader open(const QString& path);
    static JsonReader read(const TextFile& file);

    /// Refuses any other key, and suggests the nearest of these.
    void allowOnly(const QStringList& keys) const;
    /// Refuses a `format` above this one.
    void requireFormat(int newest) const;

    [[nodiscard]] const QJsonObject& whole() const { return m_object; }
    [[nodiscard]] const QString& source() const { return m_source; }
    [[nodiscard]] bool has(const QString& key) const;
    [[nodiscard]] QJsonValue value(const QString& key) const;
    [[nodiscard]] double number(const QString& key, Interval allowed = kAnyNumber) const;
    [[nodiscard]] std::optional<double> optionalNumber(const QString& key, Interval allowed = kAnyNumber) const;
    [[nodiscard]] int integer(const QString& key, Interval allowed) const;
    [[nodiscard]] bool flag(const QString& key, bool fallback) const;
    [[nodiscard]] QString text(const QString& key) const;
    [[nodiscard]] QString text(const QString& key, const QString& fallback) const;
    /// Empty if the key is absent.
    [[nodiscard]] QStringList texts(const QString& key) const;
    [[nodiscard]] QString path(const QString& key) const;
    [[nodiscard]] std::vector<double> numbers(const QString& key, Interval allowed = kAnyNumber) const;
    [[nodiscard]] Interval interval(const QString& key, Interval allowed) const;
    [[nodiscard]] Vec3 point(const QString& key, qsizetype dimensions = 3, Interval allowed = kPositionRangeMm) const;
    [[nodiscard]] std::vector<Vec3> points(const QString& key, qsizetype dimensions = 3) const;
    [[nodiscard]] JsonReader object(const QString& key) const;
    [[nodiscard]] std::vector<JsonReader> objects(const QString& key) const;
    /// These two take an empty list, or none.
    [[nodiscard]] std::vector<JsonReader> optionalObjects(const QString& key) const;
    [[nodiscard]] std::vector<double> optionalNumbers(const QString& key, Interval allowed = kAnyNumber) const;
    /// A path as the file means it.
    [[nodiscard]] QString resolved(QString path) const;

    /// `names` are in the order of the enumeration.
    template <typename Enum>
    [[nodiscard]] Enum choice(const QString& key, const QStringList& names) const {
        return static_cast<Enum>(choiceIndex(key, names));
    }

    [[noreturn]] void fail(const QString& key, const QString& cause) const;

private:
    [[nodiscard]] qsizetype choiceIndex(const QString& key, const QStringList& names) const;
    [[nodiscard]] QJsonArray list(const QString& key) const;
    [[nodiscard]] double toNumber(const QJsonValue& value, const QString& key, Interval allowed) const;
    [[nodiscard]] Vec3 toPoint(const QJsonValue& value, const QString& key, qsizetype dimensions,
                               Interval allowed) const;
    [[nodiscard]] JsonReader toObject(const QJsonValue& value, const QString& key) const;

    QJsonObject m_object;
    QString m_source;
    QString m_prefix;
};

template <typename Enum>
QString nameOf(Enum value, const QStringList& names) {
    return names.at(static_cast<qsizetype>(value));
}

QJsonArray toJson(std::span<const double> values);
QJsonArray toJson(Vec3 point);
QJsonArray toJson(Interval interval);
void writeJson(const QString& path, const QJsonObject& object);

} // namespace nearscan
