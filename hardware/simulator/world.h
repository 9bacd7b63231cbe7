#pragma once

#include "calibration/coupling.h"
#include "fields/line.h"
#include "jobs/scan_job.h"

#include <map>

namespace nearscan {

/// In the identity of every simulated instrument, so that its data is marked wherever it is used.
inline constexpr const char* kSimulatorMark = "NearScan-simulator";

inline constexpr double kSimulatedAmplifierDb = 30;
inline constexpr double kSimulatedCouplerDb = 20;
inline constexpr double kSimulatedCableDb = 1;
inline constexpr Box kSimulatedTravelMm{{-300, 0}, {-200, 0}, {-60, 0}};
inline constexpr Vec3 kDemoBoardOriginMm{-150, -100, -40};
inline constexpr Vec3 kDemoBoardSizeMm{60, 40, 0};
/// Where the simulated bench has the calibration structure of this number.
Vec3 structureOriginMm(std::size_t index);

/// A 50 Ω line on FR-4.
Structure demoCalibrationLine();

/// What is mounted on the simulated bench.
struct Scene {
    ProbeKind probe{.name = "Simulated 4 mm loop", .loopDiameter = 4 * kMillimetre};
    std::vector<Measurement> measurements{{.structure = demoCalibrationLine()}};
    std::optional<FieldModel> model;
    double misplacedMm = 0;      ///< how far the structures lie to the side of where they are said to be
    double noise = 3e-6;         ///< RMS of S21 at 0 dBm and 1 kHz
    std::vector<Zone> obstacles; ///< on the demo board
    double boardRaisedMm = 0;
    Vec3 boardSlope;
    bool deviceOn = true;
    bool turned = false;                                           ///< the probe over the board, by 90°
    std::function<Complex(Vec3 boardMm, double frequency)> replay; ///< S21 of a recorded map, in place of the board
};

/// The physics behind the simulated VNA: a probe with a hidden height and factor, over the calibration structures or
/// over a demo board with several traces.
class World {
public:
    struct Trace {
        Structure line;
        Vec3 centre;        ///< m, in the board's frame
        double angle = 0;   ///< from x towards y
        double gain = 1;    ///< from the VNA's port to the line
        double tunedHz = 0; ///< a resonance on the way, if not 0
        std::vector<Excitation> excitations;

        [[nodiscard]] Complex transfer(double frequency) const;
    };

    static std::vector<Trace> demoTraces();

    explicit World(Scene scene);

    [[nodiscard]] double hiddenHeight() const;
    /// PF of a receiver, or the moment at 1 W of an injector.
    [[nodiscard]] Complex hiddenFactor(double frequency) const;

    /// With the tip at a machine position. The noise depends on the place, and on `repeat`, which tells sweeps there
    /// apart.
    std::vector<Complex> s21(Vec3 tipMm, const SweepSettings& sweep, unsigned repeat);
    std::vector<Complex> noiselessS21(Vec3 tipMm, const std::vector<double>& frequencies);

    /// S21 to each trace of the board: [trace][frequency].
    std::vector<std::vector<Complex>> couplings(Vec3 tipMm, const std::vector<double>& frequencies);
    [[nodiscard]] const Scene& scene() const { return m_scene; }

    /// The machine z of the board's surface.
    [[nodiscard]] double surfaceMm(Vec3 tipMm) const;
    /// Whether a probe of this shape would be in the board or in an obstacle.
    [[nodiscard]] bool touches(Vec3 tipMm, const ProbeShape& shape) const;

private:
    void prepare(const std::vector<double>& frequencies);
    /// In metres, with z as the altitude.
    [[nodiscard]] Vec3 relativeTo(Vec3 originMm, Vec3 tipMm) const;
    [[nodiscard]] std::vector<Complex> overTrace(const Trace& trace, Vec3 tip) const;
    std::vector<Complex> overStructure(std::size_t index, Vec3 tip);

    Scene m_scene;
    std::vector<Trace> m_traces;
    std::vector<double> m_frequencies;
    std::vector<Complex> m_factors;
    std::map<std::size_t, Coupling> m_couplings;
};

} // namespace nearscan
