#include "project/project.h"

#include "base/limits.h"
#include "files/probe_file.h"
#include "project/database.h"
#include "project/write_lock.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QJsonDocument>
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

} // namespace

Project::Project(const QString& path, Mode mode) {
    if (QFileInfo::exists(path)) {
        m_database = std::make_unique<Database>(path, true);
        checkFormat(mode);
    } else if (mode == Mode::Read) {
        throw InputError(Text::tr("%1: the file does not exist. Check its name and folder.").arg(path));
    }
    if (mode != Mode::Read) {
        m_database.reset();
        m_lock = std::make_unique<WriteLock>(path, mode == Mode::Write);
        m_database = std::make_unique<Database>(path, false);
        m_database->run("PRAGMA page_size = 16384");
        m_database->run("PRAGMA journal_mode = WAL");
        createTables();
    }
}

Project::~Project() {
    if (!m_lock || m_lock->isShared()) {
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
                        "layer INTEGER, time_ms INTEGER, dwells INTEGER, overshoot_db REAL, overloaded INTEGER, "
                        "PRIMARY KEY (scan, point)) WITHOUT ROWID");
        m_database->run("CREATE TABLE documents (name TEXT PRIMARY KEY, content BLOB NOT NULL)");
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
        if (scan.frequencies.empty()) {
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

QByteArray Project::document(const QString& name) const {
    return m_database->value("SELECT content FROM documents WHERE name = ?", {name}).toByteArray();
}

QStringList Project::documents(const QString& prefix) const {
    QStringList names;
    m_database->run("SELECT name FROM documents WHERE instr(name, ?) = 1 ORDER BY rowid", {prefix},
                    [&](const QSqlQuery& row) { names << row.value(0).toString(); });
    return names;
}

void Project::putDocument(const QString& name, const QByteArray& content) {
    if (content.isEmpty()) {
        m_database->run("DELETE FROM documents WHERE name = ?", {name});
    } else {
        m_database->run("INSERT OR REPLACE INTO documents VALUES (?, ?)", {name, content});
    }
}

void Project::transaction(const std::function<void()>& work) {
    if (m_batching) {
        work();
        return;
    }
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
    const QString text = toText(toJson(probe));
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
        m_database->run("INSERT INTO points VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                        {scan.id, static_cast<qint64>(index), x, y, std::isnan(z) ? QVariant() : z,
                         static_cast<qint64>(point.layer), QDateTime::currentMSecsSinceEpoch(), point.dwells,
                         point.overshootDb, point.overloaded});
        Readings(*m_database, scan).append(index, readings);
    });
}

std::size_t Project::pointCount(const ScanInfo& scan) const {
    return m_database->value("SELECT max(point) + 1 FROM points WHERE scan = ?", {scan.id}).toULongLong();
}

std::vector<ScanPoint> Project::points(const ScanInfo& scan, std::size_t first) const {
    std::vector<ScanPoint> points;
    m_database->run("SELECT x_mm, y_mm, z_mm, layer, dwells, overshoot_db, overloaded FROM points "
                    "WHERE scan = ? AND point >= ? ORDER BY point",
                    {scan.id, static_cast<qint64>(first)}, [&](const QSqlQuery& row) {
                        const double z = row.isNull(2) ? kNaN : row.value(2).toDouble();
                        points.push_back({{row.value(0).toDouble(), row.value(1).toDouble(), z},
                                          row.value(3).toULongLong(),
                                          row.value(4).toInt(),
                                          row.value(5).toDouble(),
                                          row.value(6).toBool()});
                        if (points.back().layer >= scan.layers()) {
                            m_database->failDamaged();
                        }
                    });
    return points;
}

void Project::saveCopy(const QString& target) const {
    if (QFileInfo(target) == QFileInfo(path())) {
        return;
    }
    const WriteLock held(target, true);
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
