#pragma once

#include "simulator/rig.h"

#include <QThread>

#include <memory>

namespace nearscan {

struct SimulatorOptions {
    Scene scene;
    double timeScale = 0; ///< 1 is real time, 0 instant
    QString vna = "znb";
    QString analyser = "fsv";
    QString generator = "smb";
    QString meter = "nrp";
    QString table = "grbl";
    bool onSerialPorts = false; ///< pseudo-terminals in place of loopback sockets; not on Windows
    ProbeShape shape;
};

/// What is wired to the device on the demo board.
struct DeviceWiring {
    Connection voltmeter; ///< MEAS:VOLT:DC? gives 3.3 while it works
    Connection supply;
    Connection console;
};

/// Instruments and a table at the other end of real sockets, on a thread of their own.
class SimulatedBench {
public:
    /// Throws InputError for an unknown model, RunError if it cannot listen.
    explicit SimulatedBench(const SimulatorOptions& options = {});
    ~SimulatedBench();
    Q_DISABLE_COPY_MOVE(SimulatedBench)

    /// How to reach it: an ordinary bench, with addresses.
    [[nodiscard]] const Bench& bench() const { return m_bench; }
    [[nodiscard]] const DeviceWiring& device() const { return m_device; }
    FaultPlan& faults() { return m_faults; }
    [[nodiscard]] RigReport report() const;

private:
    struct Parts;

    void onItsThread(const std::function<void()>& work) const;
    void shutDown();

    FaultPlan m_faults;
    Bench m_bench;
    DeviceWiring m_device;
    QThread m_thread;
    std::unique_ptr<QObject> m_anchor;
    std::unique_ptr<Parts> m_parts;
};

} // namespace nearscan
