#include "monitors/monitor.h"

#include "base/numbers.h"
#include "scpi/scpi_instrument.h"

#include <QElapsedTimer>
#include <QProcess>
#include <QRegularExpression>
#include <QScopeGuard>

namespace nearscan {

namespace {

class ScpiMonitor : public Monitor {
public:
    ScpiMonitor(MonitorSetup& setup, Channel& channel)
        : m_query(setup.query.simplified().toLatin1()), m_channel(channel) {
        if (setup.tolerance || setup.tolerancePercent) {
            const double undisturbed = read();
            const double reach =
                std::max(setup.tolerance.value_or(0), std::abs(undisturbed) * setup.tolerancePercent.value_or(0) / 100);
            if (std::abs(undisturbed) > 1e30) {
                throw RunError(channel.about(Text::tr("it is overloaded, or gives no reading.")));
            }
            setup.min = std::max(setup.min.value_or(-kInfinity), tidyNumber(undisturbed - reach));
            setup.max = std::min(setup.max.value_or(kInfinity), tidyNumber(undisturbed + reach));
            setup.tolerance = setup.tolerancePercent = std::nullopt;
        }
        m_limits = {setup.min.value_or(-kInfinity), setup.max.value_or(kInfinity)};
    }

    void begin() override { m_sinceReading.start(); }

    bool hasFailed() override {
        constexpr int kIntervalMs = 500;
        return m_sinceReading.hasExpired(kIntervalMs) && hasFailedAtEnd({});
    }

    bool hasFailedAtEnd(const Exposure& /*exposure*/) override {
        const double reading = read();
        m_sinceReading.start();
        return !m_limits.contains(reading) || std::abs(reading) > 1e37;
    }

private:
    double read() {
        constexpr double kNotANumber = 9.905e37; // an overload is 9.9e37, and is a reading
        const Wait wait = m_channel.usualWait();
        m_channel.discardInput();
        m_channel.ask(m_query + '\n', wait);
        const auto line = m_channel.readLine(wait);
        if (!line) {
            m_channel.failSilent(m_query);
        }
        const auto reading = parseReading(*line);
        if (!reading || *reading > kNotANumber) {
            throw RunError(m_channel.about(
                Text::tr("its answer \"%1\" is not a reading.").arg(QString::fromLatin1(line->left(60)))));
        }
        return *reading;
    }

    QByteArray m_query;
    Channel& m_channel;
    Interval m_limits;
    QElapsedTimer m_sinceReading;
};

class SerialMonitor : public Monitor {
public:
    SerialMonitor(const MonitorSetup& setup, Channel& channel)
        : m_pattern(setup.pattern), m_heartbeat(setup.heartbeat), m_heartbeatMs(setup.heartbeatMs), m_channel(channel) {
    }

    void begin() override {
        m_channel.discardInput();
        m_beatDue = m_channel.waitFor(m_heartbeatMs);
    }

    bool hasFailed() override { return listen(false); }
    /// A device that has just hung has not yet missed a beat, so the next one is waited for.
    bool hasFailedAtEnd(const Exposure& /*exposure*/) override {
        return listen(false) || (expectsBeats() && listen(true));
    }

private:
    [[nodiscard]] bool expectsBeats() const { return !m_heartbeat.pattern().isEmpty(); }

    bool listen(bool untilBeat) {
        const auto alarming = [&](const QByteArray& text) {
            return !m_pattern.pattern().isEmpty() && m_pattern.match(QString::fromUtf8(text)).hasMatch();
        };
        const Wait flood = m_channel.waitFor(m_heartbeatMs);
        while (const auto line = m_channel.readLine(untilBeat ? m_beatDue : m_channel.waitFor(0))) {
            if (alarming(*line)) {
                return true;
            }
            if (expectsBeats() && m_heartbeat.match(QString::fromUtf8(*line)).hasMatch()) {
                m_beatDue = m_channel.waitFor(m_heartbeatMs);
                if (untilBeat) {
                    return false;
                }
            }
            if (flood.expired()) {
                break;
            }
        }
        return (!m_channel.buffer().isEmpty() && alarming(m_channel.buffer())) ||
               (expectsBeats() && m_beatDue.expired());
    }

    QRegularExpression m_pattern;
    QRegularExpression m_heartbeat;
    double m_heartbeatMs;
    Channel& m_channel;
    Wait m_beatDue;
};

class ProgramMonitor : public Monitor {
public:
    ProgramMonitor(MonitorSetup setup, std::function<Wait(double)> waitFor)
        : m_setup(std::move(setup)), m_waitFor(std::move(waitFor)) {}

    bool hasFailedAtEnd(const Exposure& exposure) override {
        QStringList command = m_setup.command;
        for (const double value : {exposure.positionMm.x, exposure.positionMm.y, exposure.positionMm.z,
                                   exposure.frequency, exposure.powerDbm}) {
            command << formatNumber(value);
        }
        return runProgram(command, m_waitFor(m_setup.connection.timeoutMs)) != 0;
    }

private:
    MonitorSetup m_setup;
    std::function<Wait(double)> m_waitFor;
};

class KeyMonitor : public Monitor {
public:
    explicit KeyMonitor(std::atomic<bool>& pressed) : m_pressed(pressed) {}

    void begin() override { m_pressed = false; }
    bool hasFailed() override { return m_pressed; }
    bool hasFailedAtEnd(const Exposure& /*exposure*/) override { return m_pressed; }

private:
    std::atomic<bool>& m_pressed;
};

} // namespace

int runProgram(const QStringList& command, const Wait& wait) {
    QProcess process;
    process.setStandardInputFile(QProcess::nullDevice());
    process.setStandardOutputFile(QProcess::nullDevice());
    process.setStandardErrorFile(QProcess::nullDevice());
    process.start(command.front(), command.mid(1));
    const auto end = qScopeGuard([&] {
        process.kill();
        process.waitForFinished();
    });
    if (!process.waitForStarted()) {
        throw RunError(Text::tr("The program %1 does not start: %2.").arg(command.front(), process.errorString()));
    }
    while (process.state() != QProcess::NotRunning && !process.waitForFinished(wait.sliceMs())) {
        if (wait.expired()) {
            throw RunError(Text::tr("The program %1 did not end in time (timeout_ms).").arg(command.front()));
        }
    }
    if (process.exitStatus() == QProcess::CrashExit) {
        throw RunError(Text::tr("The program %1 crashed.").arg(command.front()));
    }
    return process.exitCode();
}

std::unique_ptr<Monitor> makeScpiMonitor(MonitorSetup& setup, Channel& channel) {
    return std::make_unique<ScpiMonitor>(setup, channel);
}

std::unique_ptr<Monitor> makeSerialMonitor(const MonitorSetup& setup, Channel& channel) {
    return std::make_unique<SerialMonitor>(setup, channel);
}

std::unique_ptr<Monitor> makeProgramMonitor(const MonitorSetup& setup, std::function<Wait(double)> waitFor) {
    return std::make_unique<ProgramMonitor>(setup, std::move(waitFor));
}

std::unique_ptr<Monitor> makeKeyMonitor(std::atomic<bool>& pressed) {
    return std::make_unique<KeyMonitor>(pressed);
}

} // namespace nearscan
