#include "views/scan_loader.h"

#include "common/background.h"

#include <QDeadlineTimer>
#include <QThread>

namespace nearscan {

namespace {

constexpr int kFrameMs = 40;

/// Searches for about one frame. Returns whether the band is covered.
bool advanceAWhile(ScanReader& reader, BandOfScan band, const Task& task) {
    constexpr std::size_t kChunk = 256;
    const QDeadlineTimer end(kFrameMs / 2);
    bool covered = false;
    while (!covered && !end.hasExpired()) {
        covered = reader.advance(band, kChunk, task);
    }
    return covered;
}

void fillMap(ScanReader& reader, ViewData& data, bool covered) {
    const ViewRequest& request = data.request;
    data.map = reader.map(request.band, request.layer);
    data.spots = covered ? reader.hotSpotsOf(data.map, request.band, 10, request.limit ? &*request.limit : nullptr)
                         : std::vector<HotSpot>();
    if (request.phase) {
        data.map = reader.phaseMap(request.band.first, request.layer);
    }
}

void fillRest(ScanReader& reader, ViewData& data) {
    data.scale = reader.scale();
    data.envelope = reader.envelope(data.request.layer);
    data.spectra.clear();
    for (const Vec3 place : data.request.places) {
        const auto cell = data.map.cellAt(place.x, place.y);
        const bool measured = cell && !std::isnan(data.map.levels[*cell]) && !data.map.isInterpolated(*cell);
        data.spectra.push_back(measured ? reader.spectrum(data.map.points[*cell]) : std::vector<double>());
    }
    data.caveats = caveats(reader.scan(), reader.points());
    data.points = reader.points().size();
    data.effort = effortOf(reader.points());
}

auto mapKey(const ViewRequest& request, std::size_t points) {
    const LimitLine limit = request.limit.value_or(LimitLine());
    return std::tuple(request.scale, request.band, request.layer, request.phase, limit.scale, limit.frequencies,
                      limit.levels, points);
}

} // namespace

ScanLoader::ScanLoader(QString projectPath, ScanInfo scan, QObject* parent)
    : QObject(parent), m_path(std::move(projectPath)), m_scan(std::move(scan)), m_thread(QThread::create([this] {
          try {
              serve();
          } catch (...) {
              postToWindow(this, [this, message = messageOf(std::current_exception())] { emit failed(message); });
          }
      })) {
    m_thread->start();
}

ScanLoader::~ScanLoader() {
    {
        const std::scoped_lock lock(m_mutex);
        m_stop.request_stop();
    }
    m_changed.notify_all();
    m_thread->wait();
}

void ScanLoader::request(const ViewRequest& request) {
    {
        const std::scoped_lock lock(m_mutex);
        m_request = std::make_unique<ViewRequest>(request);
    }
    m_changed.notify_all();
}

std::unique_ptr<ViewRequest> ScanLoader::nextRequest(const ViewRequest* unfinished) {
    std::unique_lock lock(m_mutex);
    m_changed.wait(lock, [&] { return m_stop.stop_requested() || m_request || unfinished != nullptr; });
    if (m_stop.stop_requested()) {
        return nullptr;
    }
    return m_request ? std::move(m_request) : std::make_unique<ViewRequest>(*unfinished);
}

void ScanLoader::serve() {
    const Project project(m_path, Project::Mode::Read);
    const Task task{m_stop.get_token()};
    std::unique_ptr<ScanReader> reader;
    ViewData data{.complete = true};
    bool mapIsWhole = false;
    QDeadlineTimer nextFrame;
    QDeadlineTimer nextProgress;
    while (const auto request = nextRequest(data.complete ? nullptr : &data.request)) {
        if (!reader || request->scale != data.request.scale) {
            reader = std::make_unique<ScanReader>(project, m_scan, request->scale);
        }
        reader->refresh();
        const bool sameMap =
            mapIsWhole && mapKey(*request, reader->points().size()) == mapKey(data.request, data.points);
        const bool asked =
            mapKey(*request, 0) != mapKey(data.request, 0) || request->places != data.request.places || data.complete;
        data.request = *request;
        const bool covered =
            sameMap || request->band.first == request->band.last || advanceAWhile(*reader, request->band, task);
        // What was asked for goes out first; the envelope of a large scan follows.
        data.complete = covered && (asked ? reader->advance(reader->wholeBand(), 64, task)
                                          : advanceAWhile(*reader, reader->wholeBand(), task));
        if (!asked && !data.complete && !nextProgress.hasExpired()) {
            continue;
        }
        if (!sameMap) {
            fillMap(*reader, data, covered);
            mapIsWhole = covered;
        }
        fillRest(*reader, data);
        QThread::msleep(static_cast<unsigned long>(nextFrame.remainingTime()));
        nextFrame.setRemainingTime(kFrameMs, Qt::PreciseTimer);
        nextProgress.setRemainingTime(4LL * kFrameMs);
        postToWindow(this, [this, data] { emit loaded(data); });
    }
}

} // namespace nearscan
