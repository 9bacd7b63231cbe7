#pragma once

#include "project/readings.h"

#include <QElapsedTimer>

#include <memory>

namespace nearscan {

class WriteLock;

/// A .nearscan file, for the thread that opened it. Any number of readers may watch one writer.
class Project {
public:
    enum class Mode {
        Read,
        Write,    ///< for the one who adds points
        Annotate, ///< writes beside a scan of this process, but is locked out by any other process
    };

    /// Write creates the file if need be, and locks it against a second writer. Throws InputError if it is missing,
    /// locked, not a project or from a newer version; the file is then untouched.
    Project(const QString& path, Mode mode);
    ~Project();
    Q_DISABLE_COPY_MOVE(Project)

    [[nodiscard]] QString path() const;
    [[nodiscard]] std::vector<ScanInfo> scans() const;
    /// The last scan of that name; with no name, the last of all. Throws InputError if there is none.
    [[nodiscard]] ScanInfo scanNamed(const QString& name) const;
    [[nodiscard]] std::vector<Probe> probes() const;

    /// Notes, pictures and results, by name. Empty if there is none.
    [[nodiscard]] QByteArray document(const QString& name) const;
    /// The names that start so, the oldest first.
    [[nodiscard]] QStringList documents(const QString& prefix) const;
    /// Empty content removes it.
    void putDocument(const QString& name, const QByteArray& content);

    /// Sets the scan's id.
    void addScan(ScanInfo& scan);
    void updateScan(const ScanInfo& scan);
    void addProbe(const Probe& probe);
    /// Once this returns, the point survives the program's death. A power cut costs at most half a second of points.
    void addPoint(const ScanInfo& scan, const ScanPoint& point, std::span<const double> readings);
    /// All of `work`, or none of it.
    void transaction(const std::function<void()>& work);

    [[nodiscard]] std::size_t pointCount(const ScanInfo& scan) const;
    [[nodiscard]] std::vector<ScanPoint> points(const ScanInfo& scan, std::size_t first = 0) const;
    /// Valid while both this project and `scan` are.
    [[nodiscard]] Readings readings(const ScanInfo& scan) const { return {*m_database, scan}; }

    /// Writes a whole copy, replacing any project there that is not being written.
    void saveCopy(const QString& target) const;

private:
    void checkFormat(Mode mode);
    void createTables();

    std::unique_ptr<WriteLock> m_lock;
    std::unique_ptr<Database> m_database;
    QElapsedTimer m_sinceSync;
    bool m_batching = false;
};

} // namespace nearscan
