#include "scan/measurer.h"
#include "scan/trace_taker.h"
#include "scpi/instrument.h"

#include <algorithm>

namespace nearscan {

namespace {

class SweepMeasurer : public Measurer {
public:
    SweepMeasurer(BenchSession& session, ScanKind kind) : m_session(session), m_kind(kind) {}

    QStringList configure(ScanJob& job, ScanInfo& scan) override {
        const auto settings = [&] {
            return std::pair(m_kind == ScanKind::Vna ? job.sweep.powerDbm : job.emission.rbwHz,
                             job.emission.attenuationDb);
        };
        const auto before = settings();
        std::vector<double> frequencies;
        const QStringList warnings =
            m_kind == ScanKind::Vna ? configureVna(job, scan, frequencies) : configureAnalyser(job, scan, frequencies);
        const auto same = [](double a, double b) { return std::abs(a - b) <= 1e-6 * a; };
        if (scan.frequencies.empty()) {
            scan.frequencies = frequencies;
        } else if (!std::ranges::equal(frequencies, scan.frequencies, same) ||
                   std::abs(settings().first - before.first) > 0.05 || settings().second != before.second) {
            throw RunError(Text::tr("The instrument no longer takes the settings that this scan began with."));
        }
        m_seconds = job.secondsAtPoint();
        return warnings;
    }

    void begin(const ScanInfo& /*scan*/) override {
        m_session.rfOn(m_kind);
        m_taker = std::make_unique<TraceTaker>(m_session, sweeper(), m_seconds);
    }

    std::vector<double> measure(Visit& visit) override {
        SweptTrace trace;
        if (m_taker->mayOverlap() && visit.leave) {
            m_taker->sweep();
            m_session.table().checkQuiet();
            visit.leave();
            trace = m_taker->collect();
        }
        if (trace.empty()) {
            visit.comeBack();
            trace = m_taker->takeInPlace();
            m_session.table().checkQuiet();
        }
        return m_kind == ScanKind::Vna ? toReadings(trace) : toLevels(trace, visit.point);
    }

    [[nodiscard]] QStringList warnings() const override {
        return listIf(
            m_taker && m_taker->acceptedRepeats(),
            Text::tr("The instrument gave exactly the same trace at different places. Check that it sweeps."));
    }

    void restore(const QStringList& undo, bool rfStaysOff) override { sweeper().restore(undo, rfStaysOff); }

private:
    Sweeper& sweeper() {
        return m_kind == ScanKind::Vna ? static_cast<Sweeper&>(m_session.vna()) : m_session.analyser();
    }

    QStringList configureVna(ScanJob& job, ScanInfo& scan, std::vector<double>& frequencies) {
        VnaSetup setup = m_session.vna().configure(job.sweep, scan.undoCommands);
        job.sweep = setup.sweep;
        frequencies = setup.frequencies;
        if (setup.corrected == false) {
            setup.warnings << Text::tr("The VNA's correction is off, so the readings include the cables.");
        }
        return setup.warnings;
    }

    QStringList configureAnalyser(ScanJob& job, ScanInfo& scan, std::vector<double>& frequencies) {
        AnalyserState state = m_session.analyser().configure(job.sweep, job.emission, scan.undoCommands);
        job.sweep = state.sweep;
        job.emission = state.emission;
        std::erase_if(job.frequencies, [&](double frequency) { return !job.band().contains(frequency); });
        m_overloadDbm = m_session.analyser().profile().mixerLimitDbm + job.emission.attenuationDb;
        const auto swept = job.sweep.frequencies();
        frequencies = job.frequencies.empty() ? swept : job.frequencies;
        m_bins.resize(job.frequencies.size());
        std::ranges::transform(job.frequencies, m_bins.begin(),
                               [&](double frequency) { return nearestIndex(swept, frequency); });
        scan.values = ValueKind::Level;
        scan.unit = "dBm";
        scan.correctionDb.resize(frequencies.size());
        std::ranges::transform(frequencies, scan.correctionDb.begin(),
                               [&, &chain = m_session.inForce().analyser](double frequency) {
                                   return chain.cableLoss.at(frequency) - chain.preamplifierGain.at(frequency);
                               });
        if (job.emission.detector == Detector::Rms && job.band().size() > job.emission.rbwHz * job.sweep.points) {
            state.warnings << Text::tr("The points lie further apart than the resolution bandwidth, so the RMS "
                                       "detector reads narrow peaks too low.");
        }
        return state.warnings;
    }

    static std::vector<double> toReadings(const SweptTrace& trace) {
        std::vector<double> readings;
        readings.reserve(2 * trace.size());
        for (const Complex value : trace) {
            readings.insert(readings.end(), {value.real(), value.imag()});
        }
        return readings;
    }

    std::vector<double> toLevels(const SweptTrace& trace, ScanPoint& point) const {
        std::vector<double> levels(trace.size());
        std::ranges::transform(trace, levels.begin(), [](Complex value) { return value.real(); });
        point.overloaded = std::ranges::max(levels) > m_overloadDbm;
        std::vector<double> kept(m_bins.size());
        // A peak may fall into either neighbour of the nearest point.
        std::ranges::transform(m_bins, kept.begin(), [&](std::size_t bin) {
            return std::max(
                {levels[bin == 0 ? 0 : bin - 1], levels[bin], levels[std::min(bin + 1, levels.size() - 1)]});
        });
        return kept.empty() ? levels : kept;
    }

    BenchSession& m_session;
    ScanKind m_kind;
    double m_seconds = 0;
    double m_overloadDbm = 0;
    std::vector<std::size_t> m_bins;
    std::unique_ptr<TraceTaker> m_taker;
};

} // namespace

std::unique_ptr<Measurer> makeSweepMeasurer(BenchSession& session, ScanKind kind) {
    return std::make_unique<SweepMeasurer>(session, kind);
}

} // namespace nearscan
