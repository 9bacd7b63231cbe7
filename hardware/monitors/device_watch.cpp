#include "monitors/device_watch.h"

#include "simulator/simulated_bench.h"

#include <algorithm>

namespace nearscan {

DeviceWatch::DeviceWatch(BenchSession& session, ImmunitySettings& settings, Operator person)
    : m_session(session), m_operator(std::move(person)) {
    if (settings.needsOperator() && (m_operator.failureKey == nullptr || !m_operator.ask)) {
        throw InputError(Text::tr("This scan needs an operator, for a key or for recovery. Run it from the window."));
    }
    const SimulatedBench* simulator = session.simulator();
    for (MonitorSetup& setup : settings.monitors) {
        const bool scpi = setup.type == MonitorSetup::Type::Scpi;
        if (setup.type == MonitorSetup::Type::Program) {
            m_monitors.push_back(makeProgramMonitor(setup, [&session](double ms) { return session.waitFor(ms); }));
        } else if (setup.type == MonitorSetup::Type::Key) {
            m_monitors.push_back(makeKeyMonitor(*m_operator.failureKey));
        } else {
            const auto simulated = [&] { return scpi ? simulator->device().voltmeter : simulator->device().console; };
            Channel& channel = channelFor(setup.name, simulator != nullptr ? simulated() : setup.connection);
            m_monitors.push_back(scpi ? makeScpiMonitor(setup, channel) : makeSerialMonitor(setup, channel));
        }
    }
    m_settings = settings;
    if (simulator != nullptr) {
        m_settings.recovery.push_back({.type = RecoveryStep::Type::Scpi}); // its device has a spot that latches
    }
    for (RecoveryStep& step : m_settings.recovery) {
        if (step.type == RecoveryStep::Type::Scpi) {
            step.connection = simulator != nullptr ? simulator->device().supply : step.connection;
            channelFor(Text::tr("Power supply"), step.connection);
        }
        // Waiting heals nothing there, and a power cycle takes no time.
        step.offMs = simulator != nullptr ? 0 : step.offMs;
        step.waitMs = simulator != nullptr && step.type == RecoveryStep::Type::Wait ? 0 : step.waitMs;
    }
}

/// Many instruments take one connection only, so monitors at one address share it.
Channel& DeviceWatch::channelFor(const QString& name, const Connection& connection) {
    auto& channel = m_channels[connection.adapter + connection.address];
    if (!channel) {
        channel = m_session.makeChannel(name, connection);
        channel->open();
    }
    return *channel;
}

std::optional<std::size_t> DeviceWatch::dwell(const Exposure& exposure, double milliseconds) {
    constexpr double kLookMs = 10;
    const auto firstThat = [&](const std::function<bool(Monitor&)>& fails) {
        const auto found = std::ranges::find_if(m_monitors, [&](const auto& monitor) { return fails(*monitor); });
        return found == m_monitors.end() ? std::nullopt
                                         : std::optional(static_cast<std::size_t>(found - m_monitors.begin()));
    };
    for (const auto& monitor : m_monitors) {
        monitor->begin();
    }
    for (const Wait end = m_session.waitFor(milliseconds); !end.expired();) {
        if (const auto failed = firstThat(&Monitor::hasFailed)) {
            return failed;
        }
        Wait{std::min(end.deadline, m_session.waitFor(kLookMs).deadline), end.stop}.sleep();
    }
    return firstThat([&](Monitor& monitor) { return monitor.hasFailedAtEnd(exposure); });
}

std::optional<std::size_t> DeviceWatch::check(Exposure exposure) {
    exposure.powerDbm = Exposure::kRfOffDbm;
    const bool mustListen =
        std::ranges::any_of(m_settings.monitors, [](const MonitorSetup& setup) { return !setup.pattern.isEmpty(); });
    return dwell(exposure, mustListen ? m_settings.power.dwellMs : 0);
}

void DeviceWatch::requireHealthy(Exposure exposure) {
    if (const auto failed = check(exposure)) {
        throw RunError(Text::tr("The device fails with RF off (%1). Check the device and the monitor's limits.")
                           .arg(describe(m_settings.monitors[*failed])));
    }
}

void DeviceWatch::perform(const RecoveryStep& step) {
    if (step.type == RecoveryStep::Type::Scpi) {
        Channel& supply = channelFor({}, step.connection);
        const auto switchTo = [&](const QString& command) {
            const Wait wait = supply.usualWait();
            supply.discardInput();
            supply.send(command.simplified().toLatin1() + '\n');
            supply.ask("*IDN?\n", wait); // its answer shows that the command has been taken
            if (!supply.readLine(wait)) {
                supply.failSilent("*IDN?");
            }
        };
        switchTo(step.off);
        m_session.waitFor(step.offMs).sleep();
        switchTo(step.on);
    } else if (step.type == RecoveryStep::Type::Program) {
        runProgram(step.command, m_session.waitFor(step.connection.timeoutMs));
    } else if (step.type == RecoveryStep::Type::Operator) {
        m_operator.ask(Text::tr("The device has failed, and RF is off. Restart the device, then continue."));
    }
}

void DeviceWatch::recover(Exposure exposure) {
    constexpr double kRetryMs = 50;
    auto failed = check(exposure);
    for (auto step = m_settings.recovery.begin(); failed && step != m_settings.recovery.end(); ++step) {
        perform(*step);
        const Wait patience = m_session.waitFor(step->waitMs);
        for (failed = check(exposure); failed && !patience.expired(); failed = check(exposure)) {
            m_session.waitFor(kRetryMs).sleep();
        }
    }
    if (failed) {
        throw RunError(
            Text::tr(
                "The device has not recovered with RF off (%1), so no threshold was recorded. Restart it, then resume.")
                .arg(describe(m_settings.monitors[*failed])));
    }
}

} // namespace nearscan
