#include "calibration/calibrate.h"
#include "emission/source_model.h"
#include "fields/line_coupling.h"
#include "files/probe_file.h"
#include "immunity/receiving.h"
#include "scan/calibration_run.h"
#include "support/files.h"
#include "support/suite.h"
#include "support/test_bench.h"

#include <algorithm>

namespace nearscan {

namespace {

/// The whole way on the simulated bench: calibrate, scan, predict.
class PredictionTest : public QObject {
    Q_OBJECT

    static Probe calibrated(const ProbeKind& kind, Measurement measurement) {
        for (const double altitudeMm : {1.0, 1.5, 2.0, 3.0, 4.0, 6.0, 8.0}) {
            measurement.sweeps.push_back({altitudeMm * kMillimetre});
        }
        const CalibrationJob job{.probe = kind,
                                 .measurements = {measurement},
                                 .bench = Bench{.simulated = true},
                                 .sweep = {.startHz = 1e8, .stopHz = 5e8, .points = 9, .powerDbm = 10, .ifbwHz = 10}};
        BenchSession session({.simulated = true}, {.scene = sceneFor(job)});
        return calibrate(measureSweeps(session, job)).probe;
    }

    static Probe receiver(Component field) {
        return calibrated({.name = "receiver", .field = field, .loopDiameter = isMagnetic(field) ? 2e-3 : 0},
                          {.structure = demoCalibrationLine()});
    }

    static QJsonObject scanned(ScanJob job, const Probe& probe, bool turned, Project& project) {
        job.mounting.turned = turned;
        Scene scene = sceneFor(job, probe);
        scene.obstacles = job.placement.zones;
        BenchSession session(job.bench, {.scene = scene});
        const ScanOutcome outcome = runScan(session, job, probe, project);
        if (outcome.state != ScanOutcome::State::Complete || session.simulator()->report().collisions > 0) {
            throw RunError("The scan failed or touched: " + outcome.reason);
        }
        return {{"project", project.path()}, {"scan", outcome.scan.name}};
    }

    /// Taylor's model of each trace of the board.
    static Complex directResponse(const PlaneWave& wave, double frequency) {
        Complex sum;
        for (const World::Trace& trace : World::demoTraces()) {
            const Vec3 start =
                trace.centre - trace.line.length / 2 * Vec3{std::cos(trace.angle), std::sin(trace.angle)};
            const Vec3 slope = phaseSlope(wave, frequency);
            sum += trace.transfer(frequency) * std::polar(1.0, slope.x * start.x + slope.y * start.y) *
                   stripUnderWave(trace.line, {kPortOhm, trace.line.load},
                                  {wave.theta, wave.phi - trace.angle, wave.psi}, frequency)[0];
        }
        return sum;
    }

private slots:
    void injectorsPredictThePlaneWaveResponse() {
        const auto injector = [](Component field) {
            return calibrated({.name = "injector",
                               .role = Role::Injector,
                               .field = field,
                               .loopDiameter = isMagnetic(field) ? 2e-3 : 0},
                              {.receiver = receiver(field)});
        };
        const Probe magnetic = injector(Component::Hy);
        const ScanJob job{.bench = {.simulated = true},
                          .area = {.xMm = {-12, 72}, .yMm = {-12, 52}},
                          .stepMm = 1.5,
                          .altitudesMm = {1.5},
                          .sweep = {.startHz = 2e8, .stopHz = 4e8, .points = 2, .powerDbm = 10, .ifbwHz = 10}};
        Project project(scratchPath("board.nearscan"), Project::Mode::Write);
        const QJsonArray scans{scanned(job, injector(Component::Ez), false, project),
                               scanned(job, magnetic, false, project), scanned(job, magnetic, true, project)};
        const ReceivingCharacteristic characteristic(
            {{{"board", toJson(Board{0.8e-3, 4.4})}, {"scans", scans}}, "job"});
        QVERIFY(characteristic.caveats().simulated);
        double worstDb = 0;
        for (std::size_t f = 0; f < 2; ++f) {
            for (const double theta : {0.0, 45.0, 85.0}) {
                for (const double phi : linearSpace({0, 315}, 8)) {
                    const double predicted =
                        worstOverPolarisation([&](const PlaneWave& wave) { return characteristic.toWave(f, wave); },
                                              theta * kDegree, phi * kDegree);
                    const double direct = worstOverPolarisation(
                        [&](const PlaneWave& wave) {
                            return directResponse(wave, characteristic.grid().frequencies[f]);
                        },
                        theta * kDegree, phi * kDegree);
                    worstDb = std::max(worstDb, std::abs(toDb(predicted / direct)));
                }
            }
        }
        VERIFY_FIGURE("extrapolate/simulated bench, 24 directions, dB", worstDb, 1);
    }

    void fiveFacesAreScannedRoundTheDeviceAndFitted() {
        ScanJob job{.bench = {.simulated = true},
                    .area = {.xMm = {-12, 72}, .yMm = {-12, 52}},
                    .stepMm = 4,
                    .altitudesMm = {2, 6, 10, 14},
                    .fiveFaces = true,
                    .sweep = {.startHz = 1e8, .stopHz = 1e8, .points = 1, .powerDbm = 10, .ifbwHz = 10}};
        VERIFY_HAS(errorOf([&] { checkJob(job); }), "raised zone");
        job.placement.zones = {{{0, 60}, {0, 40}, 9}};
        QVERIFY(readScanJob({toJson(job), "job"}).fiveFaces);
        const Probe probe = receiver(Component::Hy);
        Project project(scratchPath("box.nearscan"), Project::Mode::Write);
        const QJsonArray fields{scanned(job, probe, false, project), scanned(job, probe, true, project)};
        QCOMPARE(project.pointCount(project.scans().front()), 22U * 17 + 3 * 74);
        const SourceModel source = fitSourceModel({{{"fields", fields}, {"ground_z_mm", -0.8}}, "job"});
        QCOMPARE(facesOf(source.measured).count("z+"), 22 * 17);
        QVERIFY(std::ranges::max(errorsOf(source.measured, source.fitted, true), {}, &FaceError::percent).percent < 4);
        job.placement.zones.front().heightMm = 15;
        VERIFY_HAS(errorOf([&] { scanned(job, probe, false, project); }), "may not go");
    }
};

const Suite<PredictionTest> kSuite;

} // namespace

} // namespace nearscan

#include "prediction_test.moc"
