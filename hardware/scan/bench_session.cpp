#include "scan/bench_session.h"

#include "simulator/simulated_bench.h"
#include "transport/links.h"

#include <QScopeGuard>

#include <utility>

namespace nearscan {

BenchSession::BenchSession(const Bench& bench, const SessionOptions& options)
    : m_asked(bench), m_simulator(bench.simulated ? std::make_unique<SimulatedBench>(SimulatorOptions{
                                                        .scene = options.scene, .timeScale = options.timeScale})
                                                  : nullptr),
      m_bench(m_simulator ? m_simulator->bench() : bench), m_context{.log = options.log}, m_zeroKnown(bench.simulated) {
}

BenchSession::~BenchSession() = default;

Wait BenchSession::waitFor(double milliseconds) const {
    return {QDeadlineTimer(std::chrono::microseconds(std::llround(milliseconds * 1000)), Qt::PreciseTimer),
            m_context.stop};
}

std::unique_ptr<Channel> BenchSession::makeChannel(const QString& name, const Connection& connection) const {
    if (connection.address.isEmpty()) {
        throw InputError(Text::tr("%1: the bench has no address for it.").arg(name));
    }
    return std::make_unique<Channel>(name, connection, makeLink(connection), m_context);
}

template <typename Driver>
bool BenchSession::connect(Slot<Driver>& slot, const QString& name, const Connection& connection,
                           std::unique_ptr<Driver> (*make)(Channel&)) {
    if (slot.driver) {
        return false;
    }
    if (!slot.channel) {
        slot.channel = makeChannel(name, connection);
    }
    slot.channel->open();
    slot.driver = make(*slot.channel);
    return true;
}

Vna& BenchSession::vna() {
    if (connect(m_vna, Text::tr("VNA"), m_bench.vna, connectVna) && m_vnaMayBeOn) {
        m_vna.driver->rfOff();
        m_vnaMayBeOn = false;
    }
    return *m_vna.driver;
}

Analyser& BenchSession::analyser() {
    connect(m_analyser, Text::tr("Analyser"), m_bench.analyser.connection, connectAnalyser);
    return *m_analyser.driver;
}

Generator& BenchSession::generator() {
    if (connect(m_generator, Text::tr("Generator"), m_bench.generator.connection, connectGenerator) &&
        m_generatorMayBeOn) {
        m_generator.driver->rfOff();
        m_generatorMayBeOn = false;
    }
    return *m_generator.driver;
}

Meter& BenchSession::meter() {
    connect(m_meter, Text::tr("Power meter"), m_bench.meter.connection, connectMeter);
    return *m_meter.driver;
}

Table& BenchSession::table() {
    if (connect(m_table, Text::tr("Table"), m_bench.table.connection, connectTable)) {
        m_mover = std::make_unique<Mover>(*m_table.driver, m_bench.table, *m_table.channel);
        if (const auto couldBeAt = std::exchange(m_couldBeAt, nullptr)) {
            const bool wasKnown = std::exchange(m_zeroKnown, false);
            m_zeroKnown = wasKnown && !m_table.driver->traits().restarted && couldBeAt(m_mover->position());
        }
    }
    return *m_table.driver;
}

Mover& BenchSession::mover() {
    table();
    return *m_mover;
}

QStringList BenchSession::identities(ScanKind kind) {
    QStringList lines;
    if (kind == ScanKind::Vna) {
        lines << Text::tr("VNA: %1").arg(vna().identity());
    } else if (kind == ScanKind::Emission) {
        lines << Text::tr("Analyser: %1").arg(analyser().identity());
    } else {
        lines << Text::tr("Generator: %1").arg(generator().identity());
        if (!m_bench.meter.connection.address.isEmpty()) {
            lines << Text::tr("Power meter: %1").arg(meter().identity());
        }
    }
    return lines << Text::tr("Table: %1").arg(table().traits().identity);
}

bool BenchSession::isSimulated(ScanKind kind) {
    return m_simulator || identities(kind).join(' ').contains(kSimulatorMark);
}

void BenchSession::assumeRfOn(ScanKind kind) {
    m_vnaMayBeOn = m_vnaMayBeOn || kind == ScanKind::Vna;
    m_generatorMayBeOn = m_generatorMayBeOn || kind == ScanKind::Threshold;
}

void BenchSession::rfOn(ScanKind kind) {
    // Marked after connecting, which would turn it off, and before sending, which may fail half way.
    if (kind == ScanKind::Vna) {
        Vna& source = vna();
        m_vnaMayBeOn = true;
        source.rfOn();
    } else if (kind == ScanKind::Threshold && !m_generatorMayBeOn) {
        Generator& source = generator();
        m_generatorMayBeOn = true;
        source.rfOn();
    }
}

void BenchSession::rfOff() {
    if (m_generatorMayBeOn) {
        generator().rfOff();
        m_generatorMayBeOn = false;
    }
    if (m_vnaMayBeOn) {
        vna().rfOff();
        m_vnaMayBeOn = false;
    }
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

template <typename Driver>
void BenchSession::silence(Slot<Driver>& slot, bool& mayBeOn) {
    if (slot.driver && mayBeOn) {
        mayBeOn = !attempt([&] {
            slot.driver->rfOff();
            slot.driver->confirmLink();
        });
        if (mayBeOn) {
            slot.driver.reset();
        }
    }
}

template <typename Driver>
void BenchSession::dropIfBroken(Slot<Driver>& slot) {
    if (slot.driver && !attempt([&] { slot.driver->confirmLink(); })) {
        slot.driver.reset();
    }
}

void BenchSession::stopTable(bool held) {
    const bool answers = held && attempt([&] {
                             m_table.driver->finishHold();
                             m_table.driver->position();
                         });
    if (answers) {
        m_mover->abandon();
    } else {
        m_couldBeAt = m_mover->plausibility();
        m_mover.reset();
        m_table.driver.reset();
    }
}

void BenchSession::makeSafe() {
    // The urgent commands go first; whatever has to wait for an answer comes after them.
    const bool held = m_table.driver && attempt([&] { m_table.driver->hold(); });
    silence(m_generator, m_generatorMayBeOn);
    silence(m_vna, m_vnaMayBeOn);
    if (m_generatorMayBeOn) {
        attempt([&] { generator(); }); // reconnecting turns RF off first
    }
    if (m_table.driver) {
        stopTable(held);
    }
    if (m_vnaMayBeOn) {
        attempt([&] { vna(); });
    }
    dropIfBroken(m_generator);
    dropIfBroken(m_vna);
    dropIfBroken(m_analyser);
    dropIfBroken(m_meter);
}

} // namespace nearscan
