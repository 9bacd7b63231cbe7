#include "immunity/threshold_search.h"
#include "scan/measurer.h"
#include "scan/power_chain.h"

#include <algorithm>

namespace nearscan {

namespace {

/// Unwinds a search that the user has paused.
class PauseWanted : public std::exception {};

class ThresholdMeasurer : public Measurer {
public:
    ThresholdMeasurer(BenchSession& session, Project& project, Operator person)
        : m_session(session), m_project(project), m_operator(std::move(person)) {}

    QStringList configure(ScanJob& job, ScanInfo& scan) override {
        scan.values = ValueKind::Threshold;
        scan.frequencies = m_frequencies = job.frequencies;
        m_power = job.immunity.power;
        m_smoothnessMm =
            std::ranges::min(job.altitudesMm) + (scan.probe ? std::max(scan.probe->height / kMillimetre, 0.0) : 1);
        m_watch.reset();
        m_chain = std::make_unique<PowerChain>(m_session, job, scan.probe, scan.undoCommands);
        m_watch = std::make_unique<DeviceWatch>(m_session, job.immunity, m_operator);
        scan.monitors.clear();
        std::ranges::transform(job.immunity.monitors, std::back_inserter(scan.monitors), &MonitorSetup::name);
        const Exposure idle{{job.area.xMm.low, job.area.yMm.low, job.altitudesMm.front()}, m_frequencies.front()};
        if (scan.id == 0) {
            m_watch->requireHealthy(idle);
        } else {
            m_watch->recover(idle); // the scan may have been broken off with the device down
        }
        return listIf(
            m_session.inForce().meter.connection.address.isEmpty(),
            Text::tr("There is no power meter, so the forward power comes from the tables of gain and loss."));
    }

    void begin(const ScanInfo& scan) override {
        m_draftName = "draft/" + QString::number(scan.id);
        m_predictor = std::make_unique<ThresholdPredictor>(m_power, m_smoothnessMm);
        const auto points = m_project.points(scan);
        const auto learn = [&](std::size_t point, std::span<const double> readings) {
            m_predictor->add(points[point].positionMm, readings);
        };
        m_project.readings(scan).visit(0, points.size(), learn, {});
    }

    std::vector<double> measure(Visit& visit) override {
        std::vector<double> readings = takeDraft(visit);
        m_predictor->moveTo(visit.point.positionMm);
        m_watch->requireHealthy({visit.point.positionMm, m_frequencies.front()});
        try {
            while (readings.size() < 2 * m_frequencies.size()) {
                search(visit, readings);
                m_session.table().checkQuiet();
                keepDraft(visit, readings);
            }
        } catch (const PauseWanted&) {
            readings.clear();
        }
        m_session.rfOff();
        if (visit.index && !readings.empty()) {
            m_predictor->add(visit.point.positionMm, readings);
        }
        return readings;
    }

    void restore(const QStringList& undo, bool /*rfStaysOff*/) override { PowerChain::restore(m_session, undo); }

private:
    /// At the next frequency.
    void search(Visit& visit, std::vector<double>& readings) {
        const double frequency = m_frequencies[readings.size() / 2];
        std::size_t monitor = 0;
        m_chain->tune(frequency);
        const SearchResult result = searchThreshold(m_power, m_predictor->startDbm(readings), [&](double dbm) {
            if (visit.pauseWanted()) {
                throw PauseWanted();
            }
            const Exposure exposure{visit.point.positionMm, frequency, dbm};
            m_chain->transmit(dbm);
            const auto failed = m_watch->dwell(exposure, m_power.dwellMs);
            if (failed) {
                monitor = *failed; // each failure is at a lower level than the last
                m_session.rfOff();
                m_watch->recover(exposure);
            }
            return failed.has_value();
        });
        readings.push_back(result.thresholdDbm.value_or(m_power.maxDbm));
        readings.push_back(result.thresholdDbm ? kFailed + static_cast<double>(monitor) : kPassed);
        visit.point.dwells += result.dwells;
        visit.point.overshootDb = std::max(visit.point.overshootDb, result.overshootDb);
    }

    /// One point can take many minutes, so the frequencies that are done are kept too: the readings, then the point's
    /// number, its dwells and its overshoot.
    void keepDraft(const Visit& visit, std::vector<double> readings) {
        if (visit.index && readings.size() < 2 * m_frequencies.size()) {
            readings.insert(readings.end(), {static_cast<double>(*visit.index), static_cast<double>(visit.point.dwells),
                                             visit.point.overshootDb});
            m_project.putDocument(m_draftName, toBlob(readings));
        }
    }

    std::vector<double> takeDraft(Visit& visit) const {
        std::vector<double> draft = fromBlob(m_project.document(m_draftName));
        const std::size_t count = draft.size() - 3;
        if (!visit.index || draft.size() < 3 || count % 2 != 0 || count >= 2 * m_frequencies.size() ||
            draft[count] != static_cast<double>(*visit.index)) {
            return {};
        }
        visit.point.dwells = static_cast<int>(draft[count + 1]);
        visit.point.overshootDb = draft[count + 2];
        draft.resize(count);
        return draft;
    }

    BenchSession& m_session;
    Project& m_project;
    Operator m_operator;
    std::vector<double> m_frequencies;
    PowerSettings m_power;
    double m_smoothnessMm = 1;
    QString m_draftName;
    std::unique_ptr<PowerChain> m_chain;
    std::unique_ptr<DeviceWatch> m_watch;
    std::unique_ptr<ThresholdPredictor> m_predictor;
};

} // namespace

std::unique_ptr<Measurer> makeThresholdMeasurer(BenchSession& session, Project& project, Operator person) {
    return std::make_unique<ThresholdMeasurer>(session, project, std::move(person));
}

} // namespace nearscan
