#include "simulator/device.h"

#include <utility>

namespace nearscan {
namespace {

constexpr double kEarlyMs = 600;
constexpr Vec3 kWorkOffsetMm{-120.5, -80.25, -30};

class GrblDevice : public Device {
public:
    GrblDevice(Rig& rig, QString model) : Device(rig, '\n'), m_model(std::move(model)) {}

protected:
    [[nodiscard]] bool isSilent() const override { return rig().faults().isArmed(Fault::SilentTable); }

    bool handleByte(char byte) override {
        if (byte == '\x18') {
            reset();
        } else if (byte == '?' && !m_mute && !m_homing) {
            reportStatus();
        } else if (byte == '!' && !m_alarm && !m_homing) {
            rig().halt();
            dropQueue();
            m_holding = true;
        }
        return m_mute || byte == '\x18' || byte == '?' || byte == '!' || byte == '~';
    }

    void handleLine(const QByteArray& line) override {
        if (line.isEmpty() || line.startsWith('$')) {
            m_repeatedError = 0;
        }
        if (m_repeatedError != 0 || line.size() > 79) {
            refuse(line, m_repeatedError != 0 ? m_repeatedError : 11);
        } else if (line.isEmpty()) {
            say("ok");
        } else if (line.startsWith('$')) {
            runSystemCommand(line);
        } else if (m_alarm) {
            refuse(line, 9);
        } else if (!m_holding) {
            runGcode(line);
        }
    }

private:
    struct Block {
        std::array<std::optional<double>, 3> axes;
        double command = -1; ///< 0, 1, 4 or 38.2
        bool machineFrame = false;
        bool hasDwell = false;
    };

    void say(const QByteArray& line) const { write(line + "\r\n"); }
    [[nodiscard]] bool has(Fault fault) const { return rig().faults().isArmed(fault); }
    [[nodiscard]] Vec3 workOffset() const { return has(Fault::WorkOffset) ? kWorkOffsetMm : Vec3(); }

    void refuse(const QByteArray& line, int code) {
        reject(line);
        m_repeatedError = m_model == "grblhal" && !line.startsWith('$') ? code : 0;
        say("error:" + QByteArray::number(code));
    }

    [[nodiscard]] QByteArray coordinates(Vec3 mm) const {
        const bool inches = has(Fault::InchReports);
        const auto text = [&](double value) {
            return QByteArray::number(inches ? value / 25.4 : value, 'f', inches ? 4 : 3);
        };
        return text(mm.x) + ',' + text(mm.y) + ',' + text(mm.z);
    }

    void reportStatus() {
        QByteArray state = rig().isMoving() ? "Run" : "Idle";
        Vec3 position = m_reportsTarget ? rig().countedTarget() : rig().counted();
        if (m_staleIdle) {
            state = "Idle";
            position = *m_staleIdle;
            m_staleIdle.reset();
        }
        state = m_holding ? "Hold:0" : state;
        state = m_alarm ? "Alarm" : state;
        constexpr int kReportsPerOffset = 10;
        const QByteArray offset = m_reports++ % kReportsPerOffset == 0 ? "|WCO:" + coordinates(workOffset()) : "";
        const QByteArray where =
            has(Fault::WorkOffset) ? "WPos:" + coordinates(position - workOffset()) : "MPos:" + coordinates(position);
        say('<' + state + '|' + where + "|FS:0,0" + offset + '>');
    }

    void greet() {
        dropQueue();
        m_holding = m_mute = m_homing = m_relative = false;
        m_feed = 0;
        m_reports = m_repeatedError = 0;
        const std::map<QString, QByteArray> banners{{"grbl", "Grbl 1.1h ['$' for help]"},
                                                    {"grblhal", "GrblHAL 1.1f ['$' or '$HELP' for help]"},
                                                    {"fluidnc", "Grbl 3.7 [FluidNC v3.7.8 (wifi) '$' for help]"}};
        say("\r\n" + banners.at(m_model));
        if (m_alarm) {
            say("[MSG:'$H'|'$X' to unlock]");
        }
    }

    void reset() {
        if (rig().isMoving()) {
            rig().halt();
            m_alarm = true;
            say("ALARM:3");
        }
        greet();
    }

    void raiseAlarm(int code) {
        rig().halt();
        dropQueue();
        m_alarm = m_mute = true;
        say("ALARM:" + QByteArray::number(code) + "\r\n[MSG:Reset to continue]");
    }

    void runSystemCommand(const QByteArray& line) {
        const bool oneAxis = m_model != "grbl" && (line == "$HX" || line == "$HY");
        if (line == "$X") {
            m_alarm = false;
            say("[MSG:Caution: Unlocked]\r\nok");
        } else if (rig().isMoving()) {
            refuse(line, 8);
        } else if (line == "$I") {
            const std::map<QString, QByteArray> versions{
                {"grbl", "1.1h.20190830"}, {"grblhal", "1.1f.20240101"}, {"fluidnc", "3.7 FluidNC v3.7.8"}};
            say("[VER:" + versions.at(m_model) + ':' + kSimulatorMark + "]\r\n[OPT:V,15,128]");
            say(m_model == "grblhal" ? "[FIRMWARE:grblHAL]\r\nok" : "ok");
        } else if (line == "$$") {
            write(QString("$10=%1\r\n$13=%2\r\n$20=1\r\n$22=1\r\n$100=250.000\r\n$101=250.000\r\n$102=250.000\r\n"
                          "$130=%3\r\n$131=%4\r\n$132=%5\r\nok\r\n")
                      .arg(has(Fault::WorkOffset) ? 0 : 1)
                      .arg(has(Fault::InchReports) ? 1 : 0)
                      .arg(kSimulatedTravelMm.x.size())
                      .arg(kSimulatedTravelMm.y.size())
                      .arg(kSimulatedTravelMm.z.size())
                      .toLatin1());
        } else if (line == "$H" || oneAxis) {
            rig().home(line != "$HY", line != "$HX", line == "$H");
            m_homing = true;
            busyFor(rig().remainingMs(), [this] {
                m_homing = m_alarm = false;
                say("ok");
            });
        } else {
            refuse(line, 3);
        }
    }

    /// Returns the error code, or 0.
    int read(const QByteArray& line, Block& block) {
        const auto words = parseGcode(line);
        for (const auto& [letter, value] : words) {
            if (std::isnan(value)) {
                return 2;
            }
            if (letter >= 'X') {
                block.axes.at(static_cast<std::size_t>(letter - 'X')) = value;
            } else if (letter == 'F') {
                m_feed = value;
            } else if (letter == 'P') {
                block.hasDwell = true;
            } else if (letter == 'G' && (value == 0 || value == 1 || value == 4 || value == 38.2)) {
                block.command = value;
            } else if (letter == 'G' && (value == 21 || value == 53 || value == 90 || value == 91)) {
                block.machineFrame = block.machineFrame || value == 53;
                m_relative = value >= 90 ? value == 91 : m_relative;
            } else {
                return 20;
            }
        }
        if (block.command == 4) {
            return block.hasDwell ? 0 : 28;
        }
        if (block.command >= 1 && m_feed <= 0) {
            return 22;
        }
        return words.empty() ? 1 : 0;
    }

    void runGcode(const QByteArray& line) {
        Block block;
        if (const int error = read(line, block)) {
            refuse(line, error);
        } else if (block.command == 4) {
            busyFor(std::exchange(m_answersEarly, false) ? 0 : rig().remainingMs(), [this] { say("ok"); });
        } else if (block.command < 0) {
            say("ok");
        } else {
            busyFor(rig().remainingMs(), [this, block] { start(block); });
        }
    }

    void start(const Block& block) {
        constexpr double kRapidMmPerMin = 5000;
        const Vec3 here = rig().counted();
        const Vec3 frame = m_relative ? here : workOffset();
        const auto axis = [&](std::size_t i) {
            return block.axes.at(i) ? block.axes.at(i).value() + (block.machineFrame ? 0 : frame[i]) : here[i];
        };
        const Vec3 target{axis(0), axis(1), axis(2)};
        if (!kSimulatedTravelMm.contains(target) || rig().faults().strikes(Fault::SoftLimit)) {
            raiseAlarm(2);
        } else if (block.command > 1) {
            probe(here.z - target.z);
        } else {
            move(target, block.command == 0 ? kRapidMmPerMin : m_feed);
        }
    }

    void probe(double distance) {
        const bool touched = rig().probeDown(distance, m_feed);
        busyFor(rig().remainingMs(), [this, touched] {
            m_alarm = !touched;
            say(touched ? "[PRB:" + coordinates(rig().counted()) + ":1]" : "ALARM:5\r\n[PRB:0.000,0.000,0.000:0]");
            say("ok");
        });
    }

    void move(Vec3 target, double feed) {
        FaultPlan& faults = rig().faults();
        m_staleIdle = faults.strikes(Fault::IdleAtOldPosition) ? std::optional(rig().counted()) : std::nullopt;
        m_reportsTarget = faults.strikes(Fault::ReportsTarget);
        m_answersEarly = faults.strikes(Fault::EarlyOk) || m_reportsTarget || m_staleIdle;
        constexpr double kTroubleMs = 20;
        std::function<void()> trouble;
        if (faults.strikes(Fault::TableLinkDrop)) {
            trouble = [this] { hangUp(); };
        } else if (faults.strikes(Fault::ControllerRestart)) {
            trouble = [this] {
                hangUp();
                rig().restart();
            };
        } else if (faults.strikes(Fault::BannerMidMove)) {
            trouble = [this] {
                rig().restart();
                greet();
            };
        } else if (faults.strikes(Fault::HardLimit)) {
            trouble = [this] { raiseAlarm(1); };
        }
        rig().moveTo(target, feed, (m_answersEarly ? kEarlyMs : 0) + (trouble ? 2 * kTroubleMs : 0));
        say("ok");
        if (trouble) {
            after(kTroubleMs, trouble);
        }
    }

    QString m_model;
    double m_feed = 0;
    int m_reports = 0;
    int m_repeatedError = 0;
    bool m_relative = false;
    bool m_alarm = false;
    bool m_mute = false;
    bool m_holding = false;
    bool m_homing = false;
    bool m_answersEarly = false;
    bool m_reportsTarget = false;
    std::optional<Vec3> m_staleIdle;
};

} // namespace

std::unique_ptr<Device> makeGrblDevice(Rig& rig, const QString& model) {
    return std::make_unique<GrblDevice>(rig, model);
}

} // namespace nearscan
