#pragma once

#include "jobs/calibration_job.h"

namespace nearscan {

/// The effective heights that a fit may find.
inline constexpr Interval kHeightRange{-2 * kMillimetre, 25 * kMillimetre};

/// S21 per unit of the probe's factor in one measurement, against the height r of its sensing point and frequency.
/// The field is computed at a few of each and interpolated; the standing wave is exact at every frequency.
class Coupling {
public:
    /// `altitudes` spans the sweeps that it will be asked about.
    Coupling(const ProbeKind& probe, const Measurement& measurement, std::optional<FieldModel> model,
             std::span<const double> frequencies, Interval altitudes, const Task& task = {});

    /// A height below lowest() counts as that.
    [[nodiscard]] std::vector<Complex> at(double r) const;
    [[nodiscard]] double lowest() const { return m_floor + std::exp(m_logClearances.front()); }
    /// The frequency up to which the model holds.
    [[nodiscard]] double limit(double r) const;

    /// Standard uncertainties of the model well below that frequency, from the comparisons in docs/figures.md.
    [[nodiscard]] double modelDb() const { return m_modelDb; }
    [[nodiscard]] double modelHeight() const { return m_modelHeight; }

    /// The same, at some of its frequencies only.
    [[nodiscard]] Coupling thinned(std::span<const std::size_t> kept) const;

private:
    /// Lagrange weights of up to four neighbouring nodes.
    struct Stencil {
        std::size_t first = 0;
        std::size_t size = 0;
        std::array<double, 4> weights{};
    };
    static Stencil stencil(std::span<const double> nodes, double x);

    [[nodiscard]] std::vector<double> placeHeights(double least, Interval altitudes);
    [[nodiscard]] std::vector<double> placeFrequencies(std::span<const double> frequencies, double delay);
    void fillFromStructure(const Sensor& sensor, double offsetY, std::span<const double> frequencies,
                           Interval altitudes, const Task& task);
    void fillFromReceiver(const Sensor& injector, const Probe& receiver, std::span<const double> frequencies,
                          Interval altitudes);

    std::optional<Structure> m_structure;
    FieldModel m_model = FieldModel::ClosedForm;
    double m_floor = 0; ///< the r at which the probe would reach the source
    double m_modelDb = 0;
    double m_modelHeight = 0;
    std::vector<double> m_logClearances;
    std::vector<std::vector<Complex>> m_shapes; ///< [frequency node][height node]
    std::vector<Stencil> m_stencils;            ///< of each frequency
    std::vector<Complex> m_drives;
};

/// The current at the structure's centre for a H probe, the voltage for an E probe.
Complex driveOf(const Structure& structure, FieldModel model, Component component, double frequency);

} // namespace nearscan
