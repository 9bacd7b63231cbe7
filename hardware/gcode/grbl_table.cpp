#include "base/numbers.h"
#include "gcode/grbl_replies.h"
#include "gcode/table.h"

#include <QByteArrayList>
#include <QRegularExpression>

#include <map>

namespace nearscan {
namespace {

constexpr double kPollMs = 200; // GRBL asks for no more than 5 Hz
constexpr double kHomingMs = 300'000;
constexpr double kMmPerInch = 25.4;

class GrblTable : public Table {
public:
    explicit GrblTable(Channel& channel) : m_channel(channel) {}

    void greet(const QByteArray& greeting) {
        m_traits.restarted = !greeting.isEmpty();
        m_expectsTrouble = true;
        // An earlier program may have left it moving, or holding with moves in its queue.
        requestStatus();
        if (m_state != "Idle" && m_state != "Alarm") {
            m_moving = true;
            hold();
            finishHold();
        }
        m_expectsTrouble = true;
        m_channel.send("\n"); // ends half a line, and the error that grblHAL repeats
        awaitAnswer("\\n", m_channel.usualWait());
        requestStatus(); // whatever else was still on its way comes before this
        const QByteArray build = tryCommand("$I").lines.join(' ');
        for (const QByteArray& line : tryCommand("$$").lines) {
            if (const auto setting = parseGrblSetting(line)) {
                m_settings.insert(*setting);
            }
        }
        m_traits.identity = identify(greeting, build);
        // With either of these, machine coordinates after homing need not be negative.
        static const QRegularExpression kForcesOrigin(R"(\[OPT:[^,\]]*Z|FluidNC)");
        m_homesToNegative =
            !kForcesOrigin.match(QString::fromLatin1(build)).hasMatch() && std::fmod(setting(22), 16) < 8;
        learnOffset();
        m_expectsTrouble = false;
    }

    [[nodiscard]] const Traits& traits() const override { return m_traits; }

    [[nodiscard]] std::optional<Box> travel() const override {
        const bool known = setting(130) > 0 && setting(131) > 0 && setting(132) > 0;
        if (!known || !m_homesToNegative || (setting(20) == 0 && !m_homed)) {
            return std::nullopt;
        }
        return Box{{-setting(130), 0}, {-setting(131), 0}, {-setting(132), 0}};
    }

    Vec3 position() override {
        requestStatus();
        return machinePosition();
    }

    bool isLocked() override {
        requestStatus();
        return m_state.startsWith("Alarm");
    }

    void unlock() override {
        resetIfMute();
        command("$X");
    }

    void checkQuiet() override {
        while (const auto line = m_channel.readLine(m_channel.waitFor(0))) {
            absorb(*line);
        }
    }

    void home(bool withZ) override {
        resetIfMute();
        m_homing = true;
        for (const QByteArray& line : withZ ? QByteArrayList{"$H"} : QByteArrayList{"$HX", "$HY"}) {
            command(line, kHomingMs);
        }
        m_homing = false;
        m_homed = withZ;
        learnOffset();
    }

    void startMove(Vec3 target, double feedMmPerMin) override {
        prepareModes();
        m_expectedMs = (target - machinePosition()).length() / feedMmPerMin * 60'000;
        m_target = target;
        m_moving = true;
        // Without a known work offset, G53 makes the words machine coordinates.
        const QByteArray words =
            m_offset ? "G1" + axisWords(target - scale() * *m_offset) : "G53 G1" + axisWords(target);
        command(words + gcodeWord('F', feedMmPerMin));
        m_channel.send("G4 P0\n"); // answered on arrival
    }

    void awaitArrival() override {
        // Acceleration and the controller's own speed limits may make a move much longer than its feed says, so the
        // time-out runs only while the table makes no progress.
        Wait patience = m_channel.usualWait(m_expectedMs);
        Vec3 last = machinePosition();
        const auto look = [&] {
            if (const Vec3 now = machinePosition(); now != last) {
                last = now;
                patience.deadline = std::max(patience.deadline, m_channel.usualWait().deadline);
            }
            return !patience.expired();
        };
        while (!readAnswer(m_channel.waitFor(kPollMs))) {
            if (!look()) {
                m_channel.failSilent("G4 P0");
            }
            m_channel.send("?");
        }
        // Neither that answer nor one Idle proves arrival: only Idle at the target does.
        for (requestStatus(); m_state != "Idle" || !isAtTarget(); requestStatus()) {
            if (m_state.startsWith("Alarm")) {
                throw PositionLost(m_channel.about(Text::tr("it is in an alarm.")));
            }
            if (!look()) {
                throw RunError(m_channel.about(Text::tr("it is %1 at (%2) instead of (%3). Is a limit in the way?")
                                                   .arg(m_state, formatPosition(last), formatPosition(m_target))));
            }
            m_channel.waitFor(kPollMs).sleep();
        }
        m_moving = false;
    }

    std::optional<Vec3> probeDown(double distanceMm, double feedMmPerMin) override {
        prepareModes();
        m_moving = true;
        m_probing = true;
        m_modesSet = false;
        const auto lines = command("G91 G38.2" + gcodeWord('Z', -distanceMm) + gcodeWord('F', feedMmPerMin),
                                   3 * distanceMm / feedMmPerMin * 60'000);
        m_probing = false;
        m_moving = false;
        for (const QByteArray& line : lines) {
            if (const auto probe = parseGrblProbe(line); probe && probe->touched) {
                return scale() * probe->position;
            }
        }
        command("$X"); // a miss locks it, but loses no steps
        if (lines.contains("ALARM:4")) {
            throw RunError(m_channel.about(explainGrblCode("ALARM:4")));
        }
        return std::nullopt;
    }

    void hold() override {
        if (m_homing) {
            m_channel.send("\x18"); // homing ignores a hold
        } else if (m_moving) {
            m_channel.send("!");
        }
    }

    void finishHold() override {
        if (!m_moving && !m_homing && !m_mute) {
            return;
        }
        m_expectsTrouble = true;
        // A reset before it stands would lose the position.
        const Wait braking = m_channel.usualWait(10'000);
        while (!m_homing && !m_mute && !braking.expired()) {
            requestStatus();
            if (m_state == "Hold:0" || m_state == "Idle" || m_state.startsWith("Alarm") || m_state.startsWith("Door")) {
                break;
            }
            m_channel.waitFor(kPollMs / 4).sleep();
        }
        reset();
    }

private:
    struct Answer {
        QByteArray verdict; ///< "ok" or "error:N"
        QByteArrayList lines;
    };

    [[nodiscard]] double setting(int number) const { return m_settings.contains(number) ? m_settings.at(number) : 0; }
    [[nodiscard]] double scale() const { return setting(13) != 0 ? kMmPerInch : 1; }

    [[nodiscard]] Vec3 machinePosition() const {
        return scale() * (m_reportsMachine ? m_reported : m_reported + m_offset.value_or(Vec3()));
    }

    /// Positions are rounded to whole steps, and then to the digits of a report.
    [[nodiscard]] bool isAtTarget() const {
        const Vec3 miss = machinePosition() - m_target;
        const auto near = [&](double distance, int stepsSetting) {
            return std::abs(distance) <= 0.004 + (setting(stepsSetting) > 0 ? 1 / setting(stepsSetting) : 0.02);
        };
        return near(miss.x, 100) && near(miss.y, 101) && near(miss.z, 102);
    }

    static QString identify(const QByteArray& greeting, const QByteArray& build) {
        static const QRegularExpression kVersion(R"(\[VER:([^\]]*?):?\])");
        const QByteArray all = (greeting + build).toLower();
        QString name = all.contains("grblhal") ? "grblHAL" : "GRBL";
        name = all.contains("fluidnc") ? "FluidNC" : name;
        return (name + ' ' + kVersion.match(QString::fromLatin1(build)).captured(1)).trimmed();
    }

    /// Takes note of a line that answers no command. Returns whether it was a status report.
    bool absorb(const QByteArray& line) {
        if (const auto status = parseGrblStatus(line)) {
            m_state = status->state;
            m_reportsMachine = status->machine.has_value();
            m_reported = status->machine.value_or(status->work.value_or(Vec3()));
            m_offset = status->offset ? status->offset : m_offset;
            return true;
        }
        if (isGrblBanner(line)) {
            m_traits.restarted = m_traits.restarted || m_settings.empty();
            forgetState();
            if (!m_expectsTrouble) {
                throw PositionLost(m_channel.about(Text::tr("the controller has restarted, and lost its position.")));
            }
        } else if (line.startsWith("ALARM") && !(m_probing && (line == "ALARM:4" || line == "ALARM:5"))) {
            m_mute = true; // as it is after a limit; a reset does no harm after the others
            if (!m_expectsTrouble) {
                throw PositionLost(m_channel.about(explainGrblCode(line) + '.'));
            }
        }
        return false;
    }

    void forgetState() {
        m_moving = m_homing = m_probing = m_mute = m_modesSet = false;
        m_offset.reset(); // a reset drops G92
    }

    std::optional<Answer> readAnswer(const Wait& wait) {
        Answer answer;
        while (const auto line = m_channel.readLine(wait)) {
            if (*line == "ok" || line->startsWith("error")) {
                answer.verdict = *line;
                return answer;
            }
            absorb(*line);
            answer.lines << *line;
        }
        return std::nullopt;
    }

    Answer awaitAnswer(const QByteArray& sent, const Wait& wait) {
        if (const auto answer = readAnswer(wait)) {
            return *answer;
        }
        m_channel.failSilent(sent);
    }

    Answer tryCommand(const QByteArray& line, double extraMs = 0) {
        checkQuiet(); // a stray "ok" must not answer this one
        m_channel.send(line + '\n');
        const Answer answer = awaitAnswer(line, m_channel.usualWait(extraMs));
        if (answer.verdict != "ok") {
            m_channel.send("\n"); // or grblHAL would repeat the error
            awaitAnswer("\\n", m_channel.usualWait());
        }
        return answer;
    }

    QByteArrayList command(const QByteArray& line, double extraMs = 0) {
        const Answer answer = tryCommand(line, extraMs);
        if (answer.verdict != "ok") {
            m_moving = m_homing = m_probing = false;
            throw RunError(
                m_channel.about(Text::tr("it refuses \"%1\": %2.").arg(line, explainGrblCode(answer.verdict))));
        }
        return answer.lines;
    }

    void requestStatus() {
        checkQuiet();
        const Wait wait = m_channel.usualWait();
        m_channel.send("?");
        while (!m_mute) {
            const auto line = m_channel.readLine(wait);
            if (!line) {
                m_channel.failSilent("?");
            }
            if (absorb(*line)) {
                return;
            }
        }
        m_state = "Alarm";
    }

    /// The offset comes with every 10th to 30th report.
    void learnOffset() {
        constexpr int kMostReports = 32;
        for (int report = 0; report < kMostReports && (report == 0 || !m_offset); ++report) {
            requestStatus();
        }
        if (!m_offset && !m_reportsMachine) {
            throw RunError(
                m_channel.about(Text::tr("it reports neither machine positions nor its work offset. Set $10=1.")));
        }
    }

    void prepareModes() {
        if (!m_modesSet) {
            command("G21 G90");
            learnOffset();
            m_modesSet = true;
        }
    }

    void resetIfMute() {
        if (m_mute) {
            reset();
        }
    }

    void reset() {
        m_expectsTrouble = true;
        if (!m_homing) {
            m_channel.send("\x18"); // hold() has reset a homing table already
        }
        const Wait wait = m_channel.usualWait();
        for (auto line = m_channel.readLine(wait); line && !isGrblBanner(*line);) {
            line = m_channel.readLine(wait);
        }
        forgetState();
        m_expectsTrouble = false;
        learnOffset();
    }

    Channel& m_channel;
    Traits m_traits;
    std::map<int, double> m_settings;
    bool m_homesToNegative = false;
    bool m_homed = false;

    QByteArray m_state;
    Vec3 m_reported;
    bool m_reportsMachine = true;
    std::optional<Vec3> m_offset;

    Vec3 m_target;
    double m_expectedMs = 0;
    bool m_modesSet = false;
    bool m_moving = false;
    bool m_homing = false;
    bool m_probing = false;
    bool m_mute = false;
    bool m_expectsTrouble = false;
};

} // namespace

std::unique_ptr<Table> connectGrbl(Channel& channel, const QByteArray& greeting) {
    auto table = std::make_unique<GrblTable>(channel);
    table->greet(greeting);
    return table;
}

} // namespace nearscan
