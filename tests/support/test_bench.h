#pragma once

#include "scan/scan_engine.h"
#include "simulator/simulated_bench.h"

namespace nearscan {

/// A simulated bench behind ordinary addresses, a small job for it, and a project.
class TestBench {
public:
    explicit TestBench(const SimulatorOptions& options = {});

    /// Connects when first asked for, with the job's bench as it then is.
    BenchSession& session();
    void reconnect() { m_session.reset(); }
    /// Turns the job into a threshold scan that watches the device's rail, and cycles its supply.
    void planThresholds();
    /// The largest distance of a stored threshold from the true one, in dB.
    double worstThresholdError();
    ScanOutcome scan();
    ScanOutcome resume(const ResumeOptions& options = {});
    /// Calls `action` on the engine's thread when this many points are stored.
    void after(std::size_t points, const std::function<void()>& action);
    void stop() { m_stop.request_stop(); }

    /// The largest distance of a stored reading from the noiseless truth at its position, in units of the noise.
    /// Up to about 5 it is noise; the next point's trace would be hundreds.
    double worstError(std::size_t skippedAtEnd = 0);

    SimulatedBench simulator;
    TrafficLog log;
    ScanJob job;
    std::optional<Probe> probe;
    Project project;
    ScanControl control;

private:
    Scene m_scene;
    std::stop_source m_stop;
    std::unique_ptr<BenchSession> m_session;
};

} // namespace nearscan
