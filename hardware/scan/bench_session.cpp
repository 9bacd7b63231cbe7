#include "scan/bench_session.h"

#include "simulator/simulated_bench.h"
#include "transport/links.h"

#include <QScopeGuard>

namespace nearscan {

BenchSession::BenchSession(const Bench& bench, const SessionOptions& options)
    : m_asked(bench), m_simulator(bench.simulated ? std::make_unique<SimulatedBench>(SimulatorOptions{
                                                        .scene = options.scene, .timeScale = options.timeScale})
                                                  : nullptr),
      m_bench(m_simulator ? m_simulator->bench() : bench), m_context{.log = options.log},
      m_vnaChannel(Text::tr("VNA"), m_bench.vna, makeLink(m_bench.vna), m_context),
      m_tableChannel(Text::tr("Table"), m_bench.table.connection, makeLink(m_bench.table.connection), m_context),
      m_zeroKnown(bench.simulated) {}

BenchSession::~BenchSession() = default;

Vna& BenchSession::vna() {
    if (!m_vna) {
        m_vnaChannel.open();
        m_vna = connectVna(m_vnaChannel);
        if (m_rfMayBeOn) {
            rfOff();
        }
    }
    return *m_vna;
}

Table& BenchSession::table() {
    if (!m_table) {
        m_tableChannel.open();
        m_table = connectTable(m_tableChannel);
        m_mover = std::make_unique<Mover>(*m_table, m_bench.table, m_tableChannel);
        if (const auto couldBeAt = std::exchange(m_couldBeAt, nullptr)) {
            const bool wasKnown = std::exchange(m_zeroKnown, false);
            m_zeroKnown = wasKnown && !m_table->traits().restarted && couldBeAt(m_mover->position());
        }
    }
    return *m_table;
}

Mover& BenchSession::mover() {
    table();
    return *m_mover;
}

QStringList BenchSession::identities() {
    return {Text::tr("VNA: %1").arg(vna().identity()), Text::tr("Table: %1").arg(table().traits().identity)};
}

bool BenchSession::isSimulated() {
    return m_simulator || identities().join(' ').contains(kSimulatorMark);
}

void BenchSession::rfOn() {
    vna().rfOn();
    m_rfMayBeOn = true;
}

void BenchSession::rfOff() {
    vna().rfOff();
    m_rfMayBeOn = false;
}

void BenchSession::confirmZero() {
    if (table().isLocked()) {
        table().unlock();
    }
    mover().abandon();
    m_zeroKnown = true;
}

void BenchSession::home(const Workspace* workspace) {
    const bool zWasKnown = std::exchange(m_zeroKnown, false);
    mover().home(workspace);
    m_zeroKnown = mover().homesZ() || zWasKnown;
}

bool BenchSession::attempt(const std::function<void()>& work) {
    const auto restoreToken = qScopeGuard([this, stop = std::exchange(m_context.stop, {})] { m_context.stop = stop; });
    try {
        work();
        return true;
    } catch (const PositionLost&) {
        m_zeroKnown = false;
    } catch (const Error& error) {
        if (m_context.log != nullptr) {
            m_context.log->add({}, TrafficLog::Direction::Note, error.what());
        }
    }
    return false;
}

void BenchSession::dropTable() {
    m_couldBeAt = m_mover->plausibility();
    m_mover.reset();
    m_table.reset();
}

void BenchSession::makeSafe() {
    // The two urgent commands go first; whatever has to wait for an answer comes after them.
    const bool held = !m_table || attempt([&] { m_table->hold(); });
    if (m_vna && m_rfMayBeOn) {
        const bool confirmed = attempt([&] {
            m_vna->rfOff();
            m_vna->confirmLink();
        });
        m_rfMayBeOn = !confirmed;
        if (!confirmed) {
            m_vna.reset();
        }
    } else if (m_vna && !attempt([&] { m_vna->confirmLink(); })) {
        m_vna.reset();
    }
    if (m_table) {
        const bool answers = held && attempt([&] {
                                 m_table->finishHold();
                                 m_table->position();
                             });
        if (answers) {
            m_mover->abandon();
        } else {
            dropTable();
        }
    }
    if (m_rfMayBeOn) {
        attempt([&] { vna(); }); // reconnecting turns RF off first
    }
}

} // namespace nearscan
