#pragma once

#include "project/scan_reader.h"

#include <QObject>

#include <condition_variable>
#include <mutex>

class QThread;

namespace nearscan {

struct ViewRequest {
    QString scale;
    BandOfScan band;
    std::size_t layer = 0;
    bool phase = false;
    std::vector<Vec3> places; ///< whose spectra are wanted
    std::optional<LimitLine> limit;
};

struct ViewData {
    ViewRequest request;
    LevelScale scale;
    LevelMap map;
    std::vector<HotSpot> spots;
    std::vector<double> envelope;
    std::vector<std::vector<double>> spectra; ///< of each place; empty where nothing was measured
    QStringList caveats;
    std::size_t points = 0;
    Effort effort;
    bool complete = false; ///< the worst cases cover every point
};

/// Reads one scan for a view, on a thread of its own. It answers the newest request only, at most 25 times a second,
/// and again as a search for worst cases gets on.
class ScanLoader : public QObject {
    Q_OBJECT

public:
    ScanLoader(QString projectPath, ScanInfo scan, QObject* parent = nullptr);
    ~ScanLoader() override;
    Q_DISABLE_COPY_MOVE(ScanLoader)

    /// Also takes in the points that have been stored since the last.
    void request(const ViewRequest& request);

signals:
    void loaded(const nearscan::ViewData& data);
    void failed(const QString& message);

private:
    void serve();
    /// Null when it is time to end.
    std::unique_ptr<ViewRequest> nextRequest(const ViewRequest* unfinished);

    QString m_path;
    ScanInfo m_scan;
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::unique_ptr<ViewRequest> m_request;
    std::stop_source m_stop;
    std::unique_ptr<QThread> m_thread;
};

} // namespace nearscan
