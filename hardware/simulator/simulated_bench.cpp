#include "simulator/simulated_bench.h"

#include "gcode/table.h"
#include "simulator/device.h"
#include "simulator/ports.h"
#include "simulator/settings_device.h"

#include <QMetaObject>

#include <exception>

namespace nearscan {

struct SimulatedBench::Parts {
    Parts(const SimulatorOptions& options, FaultPlan& faults)
        : rig(options.scene, options.shape, options.timeScale, faults), vna(makeVnaDevice(rig, options.vna)),
          table(options.table == "marlin" ? makeMarlinDevice(rig) : makeGrblDevice(rig, options.table)) {}

    Rig rig;
    std::unique_ptr<Device> vna;
    std::unique_ptr<Device> table;
    std::vector<std::unique_ptr<Device>> others;
};

SimulatedBench::SimulatedBench(const SimulatorOptions& options) : m_anchor(std::make_unique<QObject>()) {
    requireModel(options.table, kTableProfiles);
    m_anchor->moveToThread(&m_thread);
    m_thread.start();
    std::exception_ptr failure;
    onItsThread([&] {
        try {
            m_parts = std::make_unique<Parts>(options, m_faults);
            const auto serve = options.onSerialPorts ? serveOnPseudoTerminal : serveOnLoopback;
            m_bench.vna.address = serve(*m_parts->vna);
            m_bench.table.connection.address = serve(*m_parts->table);
            const auto add = [&](Connection& connection, std::unique_ptr<Device> device) {
                connection.address = serveOnLoopback(*m_parts->others.emplace_back(std::move(device)));
            };
            Rig& rig = m_parts->rig;
            add(m_bench.analyser.connection, makeAnalyserDevice(rig, options.analyser));
            add(m_bench.generator.connection, makeGeneratorDevice(rig, options.generator));
            add(m_bench.meter.connection, makeMeterDevice(rig, options.meter));
            add(m_device.voltmeter, makeVoltmeterDevice(rig));
            add(m_device.supply, makeSupplyDevice(rig));
            add(m_device.console, makeConsoleDevice(rig));
        } catch (...) {
            failure = std::current_exception();
        }
    });
    if (failure) {
        shutDown();
        std::rethrow_exception(failure);
    }
    m_bench.table.settleMs *= options.timeScale;
    m_bench.table.shape = options.shape;
    m_bench.generator.amplifierGain.db = {kSimulatedAmplifierDb};
    m_bench.generator.cableLoss.db = {kSimulatedCableDb};
    m_bench.generator.maxForwardDbm = 45;
    m_bench.meter.coupler.db = {kSimulatedCouplerDb};
    constexpr int kPatienceMs = 60'000; // the first sweep over a structure computes its layered field
    m_bench.vna.timeoutMs = options.scene.measurements.front().sweeps.empty() ? m_bench.vna.timeoutMs : kPatienceMs;
}

SimulatedBench::~SimulatedBench() {
    shutDown();
}

void SimulatedBench::shutDown() {
    onItsThread([&] { m_parts.reset(); });
    m_thread.quit();
    m_thread.wait();
}

void SimulatedBench::onItsThread(const std::function<void()>& work) const {
    QMetaObject::invokeMethod(m_anchor.get(), work, Qt::BlockingQueuedConnection);
}

RigReport SimulatedBench::report() const {
    RigReport report;
    onItsThread([&] {
        report = m_parts->rig.report();
        report.tipMm = m_parts->rig.tip();
        report.moving = m_parts->rig.isMoving();
    });
    return report;
}

} // namespace nearscan
