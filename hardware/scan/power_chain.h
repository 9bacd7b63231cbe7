#pragma once

#include "scan/bench_session.h"

namespace nearscan {

/// From the generator to the probe: the one place that sets a level, and so the one that holds the cap.
/// Powers are forward power at the probe, as CW or at the modulation's peak.
class PowerChain {
public:
    /// Configures the generator and the meter, with RF off. `undo` is as for Vna::configure().
    PowerChain(BenchSession& session, ScanJob job, std::optional<Probe> probe, QStringList& undo);

    /// Turns RF off.
    void tune(double frequency);
    /// Turns RF on at this power, levelled if there is a meter. Throws RunError rather than go past the cap, or if
    /// the meter does not follow.
    void transmit(double dbm);

    static void restore(BenchSession& session, const QStringList& undo);

private:
    [[nodiscard]] double generatorLevel(double dbm) const;
    void send(double dbm, double trimDb);
    /// How far the measured power is above the wanted one.
    double excessDb(double dbm);
    void level(double dbm, double& trimDb);

    BenchSession& m_session;
    ScanJob m_job;
    std::optional<Probe> m_probe;
    bool m_levelled;
    double m_frequency;
    std::map<double, double> m_trimsDb; ///< at the lowest power, for each frequency
};

} // namespace nearscan
