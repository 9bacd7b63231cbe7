#pragma once

#include "scan/mover.h"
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
    /// Starts the simulator if the bench is the simulated one. Throws InputError for a malformed address.
    explicit BenchSession(const Bench& bench, const SessionOptions& options = {});
    ~BenchSession();
    Q_DISABLE_COPY_MOVE(BenchSession)

    /// Every wait from now on ends with Cancelled when this is triggered.
    void setStopToken(std::stop_token stop) { m_context.stop = std::move(stop); }
    [[nodiscard]] Wait waitFor(double milliseconds) const { return m_vnaChannel.waitFor(milliseconds); }

    /// As it was asked for, and with the simulator's addresses filled in.
    [[nodiscard]] const Bench& bench() const { return m_asked; }
    [[nodiscard]] const TableSetup& tableSetup() const { return m_bench.table; }

    Vna& vna();
    Table& table();
    Mover& mover();
    QStringList identities();
    /// True too for NearScan's simulator at the end of an ordinary address.
    bool isSimulated();

    void rfOn();
    void rfOff();
    /// From rfOn() until an RF-off command has gone out. Whoever knows of a crash sets it.
    [[nodiscard]] bool rfMayBeOn() const { return m_rfMayBeOn; }
    void setRfMayBeOn(bool mayBeOn) { m_rfMayBeOn = mayBeOn; }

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
    void dropTable();

    Bench m_asked;
    std::unique_ptr<SimulatedBench> m_simulator;
    Bench m_bench;
    ChannelContext m_context;
    Channel m_vnaChannel;
    Channel m_tableChannel;
    std::unique_ptr<Vna> m_vna;
    std::unique_ptr<Table> m_table;
    std::unique_ptr<Mover> m_mover;
    std::function<bool(Vec3)> m_couldBeAt; ///< set while the table's link is down
    bool m_rfMayBeOn = false;
    bool m_zeroKnown = false;
};

} // namespace nearscan
