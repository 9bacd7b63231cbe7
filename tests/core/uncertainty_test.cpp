
#include "calibration/calibrate.h"
#include "support/suite.h"
#include "support/synthetic.h"

#include <algorithm>

namespace nearscan {

namespace {

class UncertaintyTest : public QObject {
    Q_OBJECT

    /// Each trial's error as a share of the uncertainty that it stated.
    static void judge(const char* what, std::vector<double> shares) {
        std::ranges::sort(shares);
        const double coverage = static_cast<double>(std::ranges::upper_bound(shares, 1.0) - shares.begin()) /
                                static_cast<double>(shares.size());
        const double excess = 1 / shares[shares.size() * 95 / 100];
        const QString name = QString("uncertainty/") + QTest::currentDataTag() + ", " + what;
        VERIFY_FIGURE(name + ", not covered, %", 100 - 100 * coverage, 10);
        VERIFY_FIGURE(name + ", width over that needed", excess, 2);
    }

private slots:
    void intervalsCoverTheTruth_data() {
        QTest::addColumn<Component>("field");
        QTest::addColumn<bool>("overWire");
        QTest::newRow("Hy over a wire") << Component::Hy << true;
        QTest::newRow("Hz over a wire") << Component::Hz << true;
        QTest::newRow("Hy over a microstrip") << Component::Hy << false;
        QTest::newRow("Ez over a microstrip") << Component::Ez << false;
    }

    void intervalsCoverTheTruth() {
        QFETCH(const Component, field);
        QFETCH(const bool, overWire);
        const Structure nominal =
            overWire ? Structure{.type = StructureType::Wire, .length = 0.1, .height = 2e-3, .diameter = 5e-4}
                     : Structure{.length = 0.03, .width = 3e-3, .height = 1.6e-3, .epsR = 4.5};
        const auto frequencies = logSpace({3e7, 1e9}, 12);
        constexpr double kHeight = 2.2e-3;
        const double factorDb = isMagnetic(field) ? -40 : -80;
        std::mt19937 random(static_cast<unsigned>(field));
        std::normal_distribution<double> normal;
        const auto draw = [&](double expanded) { return expanded / 2 * normal(random); };
        std::vector<double> heights;
        std::vector<double> factors;
        for (int trial = 0; trial < (overWire ? 400 : 100); ++trial) {
            CalibrationJob job = plannedJob({.field = field, .loopDiameter = isMagnetic(field) ? 4e-3 : 0}, nominal);
            const Tolerances& tolerances = job.tolerances;
            Measurement truth = job.measurements[0];
            (overWire ? truth.structure.diameter : truth.structure.width) += draw(tolerances.widthMm) * kMillimetre;
            truth.structure.height *= 1 + draw(tolerances.heightPercent) / 100;
            truth.structure.epsR *= overWire ? 1 : 1 + draw(tolerances.epsRPercent) / 100;
            truth.offsetY += draw(tolerances.sidewaysMm) * kMillimetre;
            const double zero = draw(tolerances.altitudeZeroMm);
            for (Sweep& sweep : truth.sweeps) {
                sweep.altitude += (zero + draw(tolerances.repeatabilityMm)) * kMillimetre;
            }
            synthesise(job.measurements[0], truth, job, kHeight, factorDb + draw(tolerances.vnaDb), frequencies);
            addNoise(job.measurements[0], 3e-6, random);
            const Probe probe = calibrate(job).probe;
            heights.push_back(std::abs(probe.height - kHeight) / probe.heightUncertainty.value());
            for (std::size_t f = 0; f < frequencies.size(); ++f) {
                factors.push_back(std::abs(probe.factorDb[f] - factorDb) / probe.uncertaintyDb[f]);
            }
        }
        judge("h_eff", heights);
        judge("PF", factors);
    }
};

const Suite<UncertaintyTest> kSuite;

} // namespace

} // namespace nearscan

#include "uncertainty_test.moc"
