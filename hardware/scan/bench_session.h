#pragma once

#include "scan/mover.h"
#include "scpi/analyser.h"
#include "scpi/generator.h"
#include "scpi/vna.h"
#include "simulator/world.h"

namespace nearscan {

class SimulatedBench;

struct SessionOptions {
    TrafficLog* log = nullptr;
    Scene scene;          ///< what lies on the simulated bench
    double timeScale = 0; ///< of the simulated bench: 1 is real time, 0 instant
};

/// The instruments of one bench, for one thread. Each is connected when it is first needed, and stays so: opening
/// its port again would restart many a controller.
class BenchSession {
public:
    /// Starts the simulator if the bench is the simulated one.
    explicit BenchSession(const Bench& bench, const SessionOptions& options = {});
    ~BenchSession();
    Q_DISABLE_COPY_MOVE(BenchSession)

    /// Every wait from now on ends with Cancelled when this is triggered.
    void setStopToken(std::stop_token stop) { m_context.stop = std::move(stop); }
    [[nodiscard]] Wait waitFor(double milliseconds) const;

    /// As it was asked for.
    [[nodiscard]] const Bench& bench() const { return m_asked; }
    /// With the simulator's addresses and tables filled in.
    [[nodiscard]] const Bench& inForce() const { return m_bench; }
    [[nodiscard]] const TableSetup& tableSetup() const { return m_bench.table; }
    /// Null unless the bench is the simulated one.
    [[nodiscard]] SimulatedBench* simulator() const { return m_simulator.get(); }

    // These throw InputError if the bench has no such instrument, or its address is malformed.
    Vna& vna();
    Analyser& analyser();
    Generator& generator();
    Meter& meter();
    Table& table();
    Mover& mover();
    /// For anything else on the bench. It is not yet open.
    [[nodiscard]] std::unique_ptr<Channel> makeChannel(const QString& name, const Connection& connection) const;

    /// Connects to all that this kind of scan needs.
    QStringList identities(ScanKind kind = ScanKind::Vna);
    /// True too for NearScan's simulator at the end of an ordinary address.
    bool isSimulated(ScanKind kind = ScanKind::Vna);

    /// Of the VNA or of the generator.
    void rfOn(ScanKind kind = ScanKind::Vna);
    /// Of whatever may be on.
    void rfOff();
    /// From rfOn() until an RF-off command has gone out.
    [[nodiscard]] bool rfMayBeOn() const { return m_vnaMayBeOn || m_generatorMayBeOn; }
    /// For whoever knows that such a scan was broken off.
    void assumeRfOn(ScanKind kind);

    /// Whether the table's coordinates are known to mean what they meant when the zero was set.
    [[nodiscard]] bool zeroIsKnown() const { return m_zeroKnown; }
    /// Also unlocks a controller that is in an alarm.
    void confirmZero();
    void forgetZero() { m_zeroKnown = false; }
    void home(const Workspace* workspace = nullptr);

    /// Holds the table and turns RF off, whatever has gone wrong and even after a stop. Drops links that are broken,
    /// so that the next use reconnects.
    void makeSafe();
    /// Runs `work` with the stop token set aside, and swallows a failure. Returns whether there was none.
    bool attempt(const std::function<void()>& work);

private:
    template <typename Driver>
    struct Slot {
        std::unique_ptr<Channel> channel;
        std::unique_ptr<Driver> driver;
    };

    /// Returns whether it had to connect.
    template <typename Driver>
    bool connect(Slot<Driver>& slot, const QString& name, const Connection& connection,
                 std::unique_ptr<Driver> (*make)(Channel&));
    template <typename Driver>
    void silence(Slot<Driver>& slot, bool& mayBeOn);
    template <typename Driver>
    void dropIfBroken(Slot<Driver>& slot);
    void stopTable(bool held);

    Bench m_asked;
    std::unique_ptr<SimulatedBench> m_simulator;
    Bench m_bench;
    ChannelContext m_context;
    Slot<Vna> m_vna;
    Slot<Analyser> m_analyser;
    Slot<Generator> m_generator;
    Slot<Meter> m_meter;
    Slot<Table> m_table;
    std::unique_ptr<Mover> m_mover;
    std::function<bool(Vec3)> m_couldBeAt; ///< set while the table's link is down
    bool m_vnaMayBeOn = false;
    bool m_generatorMayBeOn = false;
    bool m_zeroKnown = false;
};

} // namespace nearscan
