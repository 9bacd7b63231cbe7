#include "scan/calibration_run.h"

#include "base/numbers.h"
#include "fields/closed_form.h"
#include "scan/trace_taker.h"
#include "scan/zero.h"

#include <algorithm>

namespace nearscan {
namespace {

bool isForBench(const Sweep& sweep) {
    return sweep.file.isEmpty() && sweep.s21.empty();
}

CalibrationJob measuredPart(CalibrationJob job) {
    for (Measurement& measurement : job.measurements) {
        std::erase_if(measurement.sweeps, isForBench);
    }
    std::erase_if(job.measurements, [](const Measurement& measurement) { return measurement.sweeps.empty(); });
    return job;
}

class CalibrationRun {
public:
    CalibrationRun(BenchSession& session, CalibrationJob job,
                   const std::function<void(const CalibrationProgress&)>& onProgress)
        : m_session(session), m_job(std::move(job)), m_onProgress(onProgress) {
        for (std::size_t index = 0; index < m_job.measurements.size(); ++index) {
            const auto count =
                static_cast<std::size_t>(std::ranges::count_if(m_job.measurements[index].sweeps, isForBench));
            m_planned += count;
            if (count > 0) {
                m_onBench.push_back(index);
            }
        }
    }

    CalibrationJob run() {
        try {
            m_job.instruments = m_session.identities();
            m_job.simulated = m_session.isSimulated();
            checkPaths();
            configure();
            settleZeroForNewJob(m_session, m_job.home, workspaceOf(m_onBench.front()));
            checkPaths(); // homing can make the travel known
            TraceTaker taker(m_session, m_session.vna(), m_setup.sweep.seconds());
            for (const std::size_t index : m_onBench) {
                measure(index, taker);
            }
        } catch (...) {
            m_session.makeSafe();
            m_session.forgetZero();
            putBack(true);
            throw;
        }
        putBack(false);
        return m_job;
    }

private:
    void putBack(bool rfStaysOff) {
        if (!m_undo.isEmpty()) {
            m_session.attempt([&] { m_session.vna().restore(m_undo, rfStaysOff); });
        }
    }

    void report(const QString& activity) const {
        if (m_onProgress) {
            m_onProgress({activity, m_done, m_planned, measuredPart(m_job)});
        }
    }

    [[nodiscard]] Workspace workspaceOf(std::size_t index) const {
        const Vec3 origin = m_session.bench().simulated ? structureOriginMm(index)
                                                        : m_job.measurements[index].originMm.value_or(m_job.originMm);
        return m_session.mover().workspaceFor({.originMm = origin});
    }

    /// A Hx or Ex probe has the structure along y, so that its sideways direction is x.
    [[nodiscard]] Vec3 placeOf(double sideways, double altitude) const {
        const bool turned = axisOf(m_job.probe.field) == 0;
        return 1 / kMillimetre * Vec3{turned ? sideways : 0, turned ? 0 : sideways, altitude};
    }

    [[nodiscard]] bool findsCentre() const { return m_job.findCentre && m_job.probe.role == Role::Receiver; }

    [[nodiscard]] std::vector<double> sidewaysPositions(const Structure& structure) const {
        const double reach =
            std::max(structure.width, structure.diameter) / 2 + m_job.probe.loopDiameter / 2 + 4 * kMillimetre;
        return linearSpace({-reach, reach}, 17);
    }

    void checkPaths() const {
        for (const std::size_t index : m_onBench) {
            const Measurement& measurement = m_job.measurements[index];
            const Workspace workspace = workspaceOf(index);
            const bool wire = !measurement.receiver && measurement.structure.type == StructureType::Wire;
            const double least =
                m_session.tableSetup().minAltitudeMm + (wire ? measurement.structure.diameter / 2 / kMillimetre : 0);
            const double reach = findsCentre() ? sidewaysPositions(measurement.structure).back() : 0;
            for (const Sweep& sweep : measurement.sweeps) {
                if (sweep.altitude / kMillimetre < least - 1e-9) {
                    throw InputError(
                        Text::tr("The altitude of %1 mm is below the lowest that this bench allows, %2 mm.")
                            .arg(formatNumber(sweep.altitude / kMillimetre), formatNumber(least)));
                }
                for (const double sideways : {-reach, reach, measurement.offsetY}) {
                    const Vec3 place = placeOf(sideways, sweep.altitude);
                    std::ignore = workspace.route(workspace.toMachine(place), place, place.z);
                }
            }
        }
    }

    void configure() {
        m_setup = m_session.vna().configure(m_job.sweep, m_undo);
        m_job.warnings += m_setup.warnings;
        if (m_setup.corrected == false && !m_job.allowUncorrected) {
            throw RunError(Text::tr("The VNA's correction is off for this sweep, so the cables would end up in the "
                                    "probe's factor. Calibrate the VNA at the ends of its cables, or allow an "
                                    "uncorrected one (allow_uncorrected)."));
        }
        if (m_setup.corrected != true) {
            m_job.warnings << (m_setup.corrected
                                   ? Text::tr("The VNA's correction was off, so the factor includes the cables.")
                                   : Text::tr("The VNA does not say whether its correction is on."));
        }
    }

    SweptTrace takeAt(const Workspace& workspace, Vec3 place, TraceTaker& taker) {
        m_session.mover().goTo(workspace, place, place.z);
        SweptTrace trace = taker.takeInPlace();
        m_session.table().checkQuiet();
        return trace;
    }

    double findCentre(const Measurement& measurement, const Workspace& workspace, TraceTaker& taker) {
        report(Text::tr("Finding the centre of the structure"));
        const double altitude =
            std::max(std::ranges::min(measurement.sweeps, {}, &Sweep::altitude).altitude, 1.5 * kMillimetre);
        const auto positions = sidewaysPositions(measurement.structure);
        std::vector<double> magnitudes;
        for (const double sideways : positions) {
            // The lower half of the band, where the profile is still the static one.
            const SweptTrace trace = takeAt(workspace, placeOf(sideways, altitude), taker);
            double power = 0;
            for (const Complex value : std::span(trace).first((trace.size() + 1) / 2)) {
                power += std::norm(value);
            }
            magnitudes.push_back(std::sqrt(power));
        }
        return locateCentre(measurement.structure, m_job.probe.sensorOverStructure().component, positions, magnitudes);
    }

    void measure(std::size_t index, TraceTaker& taker) {
        Measurement& measurement = m_job.measurements[index];
        const Workspace workspace = workspaceOf(index);
        std::vector<Sweep*> order;
        std::ranges::transform(measurement.sweeps, std::back_inserter(order), [](Sweep& sweep) { return &sweep; });
        std::ranges::stable_sort(order, std::greater(), &Sweep::altitude);
        // The structures may lie at different heights, so the way to each clears them all.
        for (const std::size_t other : m_onBench) {
            m_session.mover().lift(workspaceOf(other));
        }
        m_session.mover().goTo(workspace, placeOf(0, order.front()->altitude), m_session.tableSetup().clearanceMm);
        m_session.rfOn();
        const double centre = findsCentre() ? findCentre(measurement, workspace, taker) : 0;
        if (findsCentre()) {
            m_job.instruments << Text::tr("Centre found by a sideways scan, %1 mm from the zero")
                                     .arg(formatFixed(centre / kMillimetre, 2));
        }
        for (Sweep* sweep : order) {
            sweep->s21 = takeAt(workspace, placeOf(centre + measurement.offsetY, sweep->altitude), taker);
            sweep->frequencies = m_setup.frequencies;
            ++m_done;
            report(Text::tr("Measured at %1 mm").arg(formatNumber(sweep->altitude / kMillimetre)));
        }
        m_session.rfOff();
        m_session.mover().lift(workspace);
    }

    BenchSession& m_session;
    CalibrationJob m_job;
    const std::function<void(const CalibrationProgress&)>& m_onProgress;
    std::vector<std::size_t> m_onBench;
    VnaSetup m_setup;
    QStringList m_undo;
    std::size_t m_done = 0;
    std::size_t m_planned = 0;
};

} // namespace

Scene sceneFor(const CalibrationJob& job) {
    return {.probe = job.probe,
            .measurements = job.measurements,
            .model = job.model,
            .misplacedMm = job.findCentre ? 0.4 : 0};
}

CalibrationJob measureSweeps(BenchSession& session, CalibrationJob job,
                             const std::function<void(const CalibrationProgress&)>& onProgress) {
    checkJob(job);
    return CalibrationRun(session, std::move(job), onProgress).run();
}

double locateCentre(const Structure& structure, Component component, std::span<const double> positions,
                    std::span<const double> magnitudes) {
    const auto misfit = [&](double centre) {
        const auto atHeight = [&](double height) {
            double overlap = 0;
            double modelPower = 1e-300;
            double measuredPower = 1e-300;
            for (std::size_t i = 0; i < positions.size(); ++i) {
                const double model =
                    std::abs(staticReading(structure, {component}, {0, positions[i] - centre, height}));
                overlap += model * magnitudes[i];
                modelPower += square(model);
                measuredPower += square(magnitudes[i]);
            }
            return 1 - square(overlap) / (modelPower * measuredPower);
        };
        return atHeight(minimise(atHeight, {kMillimetre, 12 * kMillimetre}, 0.05 * kMillimetre));
    };
    const Interval allowed = Interval{positions.front(), positions.back()}.widened(-2 * kMillimetre);
    const double step = positions[1] - positions[0];
    const double rough = std::ranges::min(positions, {}, misfit);
    const double centre = minimise(misfit, Interval{rough, rough}.widened(step), 0.002 * kMillimetre);
    const auto [weakest, strongest] = std::ranges::minmax(magnitudes);
    if (!allowed.contains(centre) || misfit(centre) > 0.05 || weakest > 0.8 * strongest) {
        throw RunError(Text::tr("The sideways scan did not find the structure near the zero. Set the zero over its "
                                "centre, and check the cables and which way the probe is turned."));
    }
    return centre;
}

} // namespace nearscan
