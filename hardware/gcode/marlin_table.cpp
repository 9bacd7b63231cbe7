#include "base/numbers.h"
#include "gcode/table.h"

#include <QByteArrayList>
#include <QRegularExpression>

#include <deque>

namespace nearscan {
namespace {

/// Marlin has no hold, so it is never given more than this much of a move.
constexpr double kSegmentMs = 80;
constexpr double kHomingMs = 300'000;
constexpr double kToleranceMm = 0.02;

class MarlinTable : public Table {
public:
    explicit MarlinTable(Channel& channel) : m_channel(channel) {}

    void greet(bool restarted) {
        m_traits = {.zHomesUp = false, .canHold = false, .restarted = restarted};
        // Everything up to the answer to this is left over from booting or from being identified.
        const Wait wait = m_channel.usualWait(10'000);
        m_channel.send("M114\n");
        for (QByteArray line; !parsePosition(line);) {
            line = m_channel.readLine(wait).value_or("");
            if (line.isEmpty()) {
                m_channel.failSilent("M114");
            }
        }
        m_owedAnswers = 1;
        static const QRegularExpression kName("FIRMWARE_NAME:(.*?)(?: [A-Z_]+:|$)");
        m_traits.identity = kName.match(QString::fromLatin1(command("M115").join(' '))).captured(1);
        m_position = position();
    }

    [[nodiscard]] const Traits& traits() const override { return m_traits; }
    [[nodiscard]] std::optional<Box> travel() const override { return std::nullopt; }
    bool isLocked() override { return false; }
    void unlock() override {}

    Vec3 position() override {
        command("M400"); // M114 gives the commanded position, which is the true one only after this
        for (const QByteArray& line : command("M114")) {
            if (const auto found = parsePosition(line)) {
                return m_position = *found;
            }
        }
        throw RunError(m_channel.about(Text::tr("its answer to M114 holds no position.")));
    }

    void checkQuiet() override {
        while (const auto line = m_channel.readLine(m_channel.waitFor(0))) {
            absorb(*line);
        }
    }

    void home(bool withZ) override {
        prepareModes();
        if (withZ) {
            command("G28 Z", kHomingMs);
        }
        command("G28 X Y", kHomingMs);
        position();
    }

    void startMove(Vec3 target, double feedMmPerMin) override {
        prepareModes();
        const double milliseconds = (target - m_position).length() / feedMmPerMin * 60'000;
        const int count = std::max(static_cast<int>(std::ceil(milliseconds / kSegmentMs)), 1);
        m_segments.clear();
        for (int i = 1; i <= count; ++i) {
            m_segments.push_back(m_position + static_cast<double>(i) / count * (target - m_position));
        }
        m_feed = feedMmPerMin;
        sendSegment();
    }

    void awaitArrival() override {
        while (!m_segments.empty()) {
            const Vec3 wanted = m_segments.front();
            m_segments.pop_front();
            // Soft endstops clip a move instead of refusing it.
            const Wait patience = m_channel.usualWait();
            while ((position() - wanted).length() > kToleranceMm) {
                if (patience.expired()) {
                    throw RunError(
                        m_channel.about(Text::tr("it stopped at (%1) instead of (%2). Is a limit in the way?")
                                            .arg(formatPosition(m_position), formatPosition(wanted))));
                }
                m_channel.waitFor(200).sleep();
            }
            if (!m_segments.empty()) {
                sendSegment();
            }
        }
    }

    std::optional<Vec3> probeDown(double distanceMm, double feedMmPerMin) override {
        prepareModes();
        const double end = position().z - distanceMm;
        const double step = feedMmPerMin / 60'000 * kSegmentMs;
        // G38.3 is the probing move that may end untouched; short ones can be stopped between.
        while (m_position.z > end + kToleranceMm) {
            const double goal = std::max(end, m_position.z - std::max(step, 3 * kToleranceMm));
            command("G38.3" + gcodeWord('Z', goal) + gcodeWord('F', feedMmPerMin));
            if (position().z > goal + 0.0075) {
                return m_position;
            }
        }
        return std::nullopt;
    }

    void hold() override { m_segments.clear(); }
    void finishHold() override { position(); }

private:
    static std::optional<Vec3> parsePosition(const QByteArray& line) {
        static const QRegularExpression kPosition(R"(^(?:ok )?X: *(\S+) +Y: *(\S+) +Z: *(\S+))");
        const auto match = kPosition.match(QString::fromLatin1(line));
        const auto x = parseNumber(match.captured(1).toStdString());
        const auto y = parseNumber(match.captured(2).toStdString());
        const auto z = parseNumber(match.captured(3).toStdString());
        return x && y && z ? std::optional(Vec3{*x, *y, *z}) : std::nullopt;
    }

    void absorb(const QByteArray& line) {
        if (line == "ok" || line.startsWith("ok ")) {
            m_owedAnswers = std::max(m_owedAnswers - 1, 0);
        } else if (line == "start" || line.contains("halted") || line.contains("endstops hit")) {
            m_owedAnswers = line.contains("endstops hit") ? m_owedAnswers : 0;
            m_modesSet = false;
            throw PositionLost(m_channel.about(Text::tr("it has lost its position, and says \"%1\".").arg(line)));
        }
    }

    /// Reads until every command so far has had its "ok".
    QByteArrayList settle(const QByteArray& sent, double extraMs) {
        QByteArrayList lines;
        Wait wait = m_channel.usualWait(extraMs);
        while (m_owedAnswers > 0) {
            const auto line = m_channel.readLine(wait);
            if (!line) {
                m_channel.failSilent(sent);
            }
            absorb(*line);
            if (line->contains("busy")) {
                wait.deadline = std::max(wait.deadline, m_channel.usualWait(2000).deadline);
            }
            lines << *line;
        }
        return lines;
    }

    QByteArrayList command(const QByteArray& line, double extraMs = 0) {
        settle(m_lastCommand, m_lastExtraMs); // a command that was cancelled is still being answered
        checkQuiet();
        m_channel.send(line + '\n');
        m_owedAnswers = 1;
        m_lastCommand = line;
        m_lastExtraMs = extraMs;
        const QByteArrayList lines = settle(line, extraMs);
        for (const QByteArray& answer : lines) {
            // Each of these is followed by a plain "ok".
            if (answer.contains("Unknown command") || answer.startsWith("Error:") || answer.startsWith("Resend")) {
                throw RunError(m_channel.about(Text::tr("it refuses \"%1\": %2.").arg(line, answer)));
            }
        }
        return lines;
    }

    void prepareModes() {
        if (!m_modesSet) {
            command("G21");
            command("G90");
            command("M84 S0"); // or the motors would let go during a long sweep
            m_modesSet = true;
        }
    }

    void sendSegment() { command("G1" + axisWords(m_segments.front()) + gcodeWord('F', m_feed)); }

    Channel& m_channel;
    Traits m_traits;
    Vec3 m_position;
    std::deque<Vec3> m_segments; ///< the first is under way
    double m_feed = 0;
    bool m_modesSet = false;
    int m_owedAnswers = 0;
    QByteArray m_lastCommand = "M114";
    double m_lastExtraMs = 0;
};

} // namespace

std::unique_ptr<Table> connectMarlin(Channel& channel, bool restarted) {
    auto table = std::make_unique<MarlinTable>(channel);
    table->greet(restarted);
    return table;
}

} // namespace nearscan
