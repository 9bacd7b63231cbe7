#include "project/project.h"

#include "base/limits.h"
#include "files/probe_file.h"
#include "project/database.h"

#include <QDir>
#include <QJsonDocument>
#include <QLockFile>
#include <QLoggingCategory>
#include <QScopeGuard>
#include <QTemporaryDir>
#include <algorithm>
#include <filesystem>

namespace nearscan {
namespace {

Q_LOGGING_CATEGORY(projectLog, "nearscan.project", QtWarningMsg)

constexpr int kApplicationId = 0x4E53636E; // "NScn"
constexpr int kFormat = 1;
constexpr int kSyncIntervalMs = 500;

QString toText(const QJsonObject& object) {
    return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

QJsonObject toJson(const Axis& axis) {
    return {{"start_mm", axis.start}, {"step_mm", axis.step}, {"count", static_cast<qint64>(axis.count)}};
}

Axis readAxis(const JsonReader& json) {
    return {json.number("start_mm"), json.number("step_mm", {1e-9, 1e9}),
            static_cast<std::size_t>(json.integer("count", {1, 2 * kMaxScanPoints}))};
}

QJsonObject toJson(const ScanInfo& scan) {
    QJsonObject json{{"name", scan.name},
                     {"values", nameOf(scan.values, kValueKindNames)},
                     {"unit", scan.unit},
                     {"x", toJson(scan.x)},
                     {"y", toJson(scan.y)},
                     {"planned_points", static_cast<qint64>(scan.plannedPoints)},
                     {"job", scan.job},
                     {"source", scan.source},
                     {"instruments", QJsonArray::fromStringList(scan.instruments)},
                     {"warnings", QJsonArray::fromStringList(scan.warnings)},
                     {"undo_commands", QJsonArray::fromStringList(scan.undoCommands)},
                     {"simulated", scan.simulated},
                     {"started", scan.started.toUTC().toString(Qt::ISODate)},
                     {"seconds", scan.seconds}};
    if (!scan.altitudesMm.empty()) {
        json["altitudes_mm"] = nearscan::toJson(scan.altitudesMm);
    }
    if (scan.probe) {
        json["probe"] = nearscan::toJson(*scan.probe);
    }
    return json;
}

ScanInfo readScanInfo(const JsonReader& json) {
    return {.name = json.text("name"),
            .values = json.choice<ValueKind>("values", kValueKindNames),
            .unit = json.text("unit"),
            .x = readAxis(json.object("x")),
            .y = readAxis(json.object("y")),
            .altitudesMm = json.has("altitudes_mm") ? json.numbers("altitudes_mm") : std::vector<double>(),
            .plannedPoints = static_cast<std::size_t>(json.integer("planned_points", {0, kMaxScanPoints})),
            .job = json.value("job").toObject(),
            .source = json.text("source"),
            .probe = json.has("probe") ? std::optional(readProbe(json.object("probe"))) : std::nullopt,
            .instruments = json.texts("instruments"),
            .warnings = json.texts("warnings"),
            .undoCommands = json.texts("undo_commands"),
            .simulated = json.flag("simulated", false),
            .started = QDateTime::fromString(json.text("started"), Qt::ISODate),
            .seconds = json.number("seconds")};
}

std::unique_ptr<QLockFile> lock(const QString& path) {
    const QFileInfo file(path);
    auto lock = std::make_unique<QLockFile>((file.exists() ? file.canonicalFilePath() : path) + ".lock");
    lock->setStaleLockTime(0); // only the death of its owner frees a lock, however long the scan
    if (!lock->tryLock()) {
        const QString cause = lock->error() == QLockFile::LockFailedError
                                  ? Text::tr("%1 is locked: another NearScan is writing to it. Stop that one first.")
                                  : Text::tr("%1 cannot be written. Check that its folder exists, has free space "
                                             "and is not read-only.");
        throw InputError(cause.arg(QDir::toNativeSeparators(path)));
    }
    return lock;
}

} // namespace

Project::Project(const QString& path, Mode mode) {
    if (QFileInfo::exists(path)) {
        m_database = std::make_unique<Database>(path, true);
        checkFormat(mode);
    } else if (mode == Mode::Read) {
        throw InputError(Text::tr("%1: the file does not exist. Check its name and folder.").arg(path));
    }
    if (mode == Mode::Write) {
        m_database.reset();
        m_lock = lock(path);
        m_database = std::make_unique<Database>(path, false);
        m_database->run("PRAGMA page_size = 16384");
        m_database->run("PRAGMA journal_mode = WAL");
        createTables();
    }
}

Project::~Project() {
    if (!m_lock) {
        return;
    }
    try {
        // Back to one file, which opens on read-only media too.
        m_database->run("PRAGMA busy_timeout = 200");
        m_database->run("PRAGMA wal_checkpoint(TRUNCATE)");
        m_database->run("PRAGMA journal_mode = DELETE");
    } catch (const std::exception& error) {
        qCDebug(projectLog) << "Still in WAL mode:" << error.what();
    }
}

void Project::checkFormat(Mode mode) {
    if (m_database->value("PRAGMA application_id").toInt() != kApplicationId) {
        const bool blank = m_database->value("SELECT count(*) FROM sqlite_master").toInt() == 0;
        if (!blank || mode == Mode::Read) {
            m_database->failDamaged();
        }
    }
    if (const int format = m_database->value("PRAGMA user_version").toInt(); format > kFormat) {
        throw InputError(Text::tr("%1 was written by a newer NearScan (format %2; this one reads up to %3). Update "
                                  "NearScan to open it.")
                             .arg(path(), QString::number(format), QString::number(kFormat)));
    }
}

void Project::createTables() {
    if (m_database->value("PRAGMA user_version").toInt() == kFormat) {
        return;
    }
    m_database->transaction([&] {
        m_database->run("CREATE TABLE scans (id INTEGER PRIMARY KEY, info TEXT NOT NULL, frequencies BLOB NOT NULL)");
        m_database->run("CREATE TABLE probes (id INTEGER PRIMARY KEY, probe TEXT NOT NULL)");
        m_database->run("CREATE TABLE points (scan INTEGER, point INTEGER, x_mm REAL, y_mm REAL, z_mm REAL, "
                        "layer INTEGER, time_ms INTEGER, PRIMARY KEY (scan, point)) WITHOUT ROWID");
        m_database->run("CREATE TABLE pending (scan INTEGER, point INTEGER, readings BLOB, UNIQUE (scan, point))");
        m_database->run("CREATE TABLE tiles (scan INTEGER, band INTEGER, first_point INTEGER, readings BLOB, "
                        "UNIQUE (scan, band, first_point))");
        m_database->run("PRAGMA application_id = " + QString::number(kApplicationId));
        m_database->run("PRAGMA user_version = " + QString::number(kFormat));
    });
}

QString Project::path() const {
    return m_database->path();
}

std::vector<ScanInfo> Project::scans() const {
    std::vector<ScanInfo> scans;
    m_database->run("SELECT id, info, frequencies FROM scans ORDER BY id", {}, [&](const QSqlQuery& row) {
        ScanInfo scan = readScanInfo({QJsonDocument::fromJson(row.value(1).toByteArray()).object(), path()});
        scan.id = row.value(0).toLongLong();
        scan.frequencies = fromBlob(row.value(2).toByteArray());
        if (scan.frequencies.empty() || scan.x.count * scan.y.count > 16 * kMaxScanPoints) {
            m_database->failDamaged();
        }
        scans.push_back(std::move(scan));
    });
    return scans;
}

ScanInfo Project::scanNamed(const QString& name) const {
    QStringList names;
    std::optional<ScanInfo> found;
    for (ScanInfo& scan : scans()) {
        names << '"' + scan.name + '"';
        if (name.isEmpty() || scan.name == name) {
            found = std::move(scan);
        }
    }
    if (!found) {
        throw InputError(names.isEmpty()
                             ? Text::tr("%1 holds no scan.").arg(path())
                             : Text::tr("%1 has no scan \"%2\". It has %3.").arg(path(), name, names.join(", ")));
    }
    return *found;
}

std::vector<Probe> Project::probes() const {
    std::vector<Probe> probes;
    m_database->run("SELECT probe FROM probes ORDER BY id", {}, [&](const QSqlQuery& row) {
        probes.push_back(readProbe({QJsonDocument::fromJson(row.value(0).toByteArray()).object(), path()}));
    });
    return probes;
}

void Project::transaction(const std::function<void()>& work) {
    m_database->run("PRAGMA synchronous = FULL");
    m_batching = true;
    const auto leave = qScopeGuard([&] { m_batching = false; });
    m_database->transaction(work);
}

void Project::addScan(ScanInfo& scan) {
    scan.id = m_database
                  ->value("INSERT INTO scans (info, frequencies) VALUES (?, ?) RETURNING id",
                          {toText(toJson(scan)), toBlob(scan.frequencies)})
                  .toLongLong();
}

void Project::updateScan(const ScanInfo& scan) {
    transaction([&] { m_database->run("UPDATE scans SET info = ? WHERE id = ?", {toText(toJson(scan)), scan.id}); });
}

void Project::addProbe(const Probe& probe) {
    const QString text = toText(nearscan::toJson(probe));
    m_database->run("INSERT INTO probes (probe) SELECT ? WHERE ? NOT IN (SELECT probe FROM probes)", {text, text});
}

void Project::addPoint(const ScanInfo& scan, const ScanPoint& point, std::span<const double> readings) {
    if (readings.size() != scan.numbersPerPoint()) {
        throw RunError(Text::tr("A reading does not have one value for each of the scan's frequencies."));
    }
    if (!m_batching) {
        // Waiting for the disk at every point of a fast scan would cost more than measuring it.
        const bool due = !m_sinceSync.isValid() || m_sinceSync.hasExpired(kSyncIntervalMs);
        m_database->run(due ? "PRAGMA synchronous = FULL" : "PRAGMA synchronous = NORMAL");
        if (due) {
            m_sinceSync.start();
        }
    }
    m_database->transaction([&] {
        const std::size_t index = pointCount(scan);
        const auto [x, y, z] = point.positionMm;
        m_database->run("INSERT INTO points VALUES (?, ?, ?, ?, ?, ?, ?)",
                        {scan.id, static_cast<qint64>(index), x, y, std::isnan(z) ? QVariant() : z,
                         static_cast<qint64>(point.layer), QDateTime::currentMSecsSinceEpoch()});
        Readings(*m_database, scan).append(index, readings);
    });
}

std::size_t Project::pointCount(const ScanInfo& scan) const {
    return m_database->value("SELECT max(point) + 1 FROM points WHERE scan = ?", {scan.id}).toULongLong();
}

std::vector<ScanPoint> Project::points(const ScanInfo& scan, std::size_t first) const {
    std::vector<ScanPoint> points;
    m_database->run("SELECT x_mm, y_mm, z_mm, layer FROM points WHERE scan = ? AND point >= ? ORDER BY point",
                    {scan.id, static_cast<qint64>(first)}, [&](const QSqlQuery& row) {
                        const double z = row.isNull(2) ? kNaN : row.value(2).toDouble();
                        points.push_back(
                            {{row.value(0).toDouble(), row.value(1).toDouble(), z}, row.value(3).toULongLong()});
                    });
    return points;
}

void Project::saveCopy(const QString& target) const {
    if (QFileInfo(target) == QFileInfo(path())) {
        return;
    }
    const auto held = lock(target);
    const QTemporaryDir beside(target + ".XXXXXX");
    const QString draft = beside.filePath("copy");
    m_database->run("VACUUM INTO ?", {draft});
    // A log left by the file that is replaced would be applied to its successor.
    QFile::remove(target + "-wal");
    QFile::remove(target + "-shm");
    std::error_code error;
    std::filesystem::rename(draft.toStdU16String(), target.toStdU16String(), error);
    if (error) {
        throw RunError(Text::tr("%1 cannot be written: %2.").arg(target, QString::fromStdString(error.message())));
    }
}

} // namespace nearscan
