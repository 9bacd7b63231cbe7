#include "simulator/device.h"

#include <algorithm>

namespace nearscan {
namespace {

class MarlinDevice : public Device {
public:
    explicit MarlinDevice(Rig& rig) : Device(rig, '\n') {}

protected:
    [[nodiscard]] bool isSilent() const override { return rig().faults().isArmed(Fault::SilentTable); }

    void handleLine(const QByteArray& line) override {
        if (line.isEmpty()) {
            return;
        }
        const QByteArray code = line.split(' ').front();
        std::map<char, double> words;
        for (const auto& word : parseGcode(line)) {
            words.insert(word);
        }
        if (code == "G0" || code == "G1" || code == "G38.3") {
            busyFor(rig().remainingMs(), [this, code, words] { move(code == "G38.3", words); });
        } else if (code == "G28") {
            home(words);
        } else if (code == "M400") {
            finish();
        } else if (code == "M114") {
            const Vec3 commanded = rig().countedTarget();
            const auto text = [](double mm) { return QByteArray::number(mm, 'f', 2); };
            write("X:" + text(commanded.x) + " Y:" + text(commanded.y) + " Z:" + text(commanded.z) +
                  " E:0.00 Count X: 0 Y:0 Z:0\nok\n");
        } else if (code == "M115") {
            write(QByteArray("FIRMWARE_NAME:Marlin 2.1.2 (") + kSimulatorMark +
                  ") PROTOCOL_VERSION:1.0\nCap:EMERGENCY_PARSER:0\nok\n");
        } else if (code == "G21" || code == "G90" || code == "G91" || code == "M84") {
            m_relative = code.startsWith("G9") ? code == "G91" : m_relative;
            write("ok N0 P15 B3\n");
        } else {
            reject(line);
            write("echo:Unknown command: \"" + line + "\"\nok\n");
        }
    }

private:
    void finish() {
        constexpr double kKeepAliveMs = 2000;
        if (rig().remainingMs() > kKeepAliveMs) {
            busyFor(kKeepAliveMs, [this] {
                write("echo:busy: processing\n");
                finish();
            });
        } else {
            busyFor(rig().remainingMs(), [this] { write("ok\n"); });
        }
    }

    /// Like a printer, it homes Z downward, into whatever lies there.
    void home(const std::map<char, double>& words) {
        const bool all = words.size() == 1;
        if (all || words.contains('Z')) {
            rig().moveTo({rig().counted().x, rig().counted().y, kSimulatedTravelMm.z.low}, m_feed);
        }
        rig().home(all || words.contains('X'), all || words.contains('Y'), false);
        finish();
    }

    void move(bool probing, const std::map<char, double>& words) {
        const Vec3 here = rig().counted();
        const auto axis = [&](char letter, double now, Interval endstops) {
            const double wanted = words.contains(letter) ? words.at(letter) + (m_relative ? now : 0) : now;
            return letter == 'Z' ? wanted : std::clamp(wanted, endstops.low, endstops.high);
        };
        Vec3 target{axis('X', here.x, kSimulatedTravelMm.x), axis('Y', here.y, kSimulatedTravelMm.y),
                    axis('Z', here.z, kSimulatedTravelMm.z)};
        m_feed = words.contains('F') && words.at('F') > 0 ? words.at('F') : m_feed;
        if (probing) {
            rig().probeDown(here.z - target.z, m_feed);
            finish();
            return;
        }
        if (rig().faults().strikes(Fault::BannerMidMove)) {
            rig().restart();
            write("start\necho:Marlin 2.1.2\n");
            return;
        }
        if (rig().faults().strikes(Fault::SoftLimit)) {
            target = here + 0.5 * (target - here);
        }
        rig().moveTo(target, m_feed);
        write("ok\n");
    }

    double m_feed = 1500;
    bool m_relative = false;
};

} // namespace

std::unique_ptr<Device> makeMarlinDevice(Rig& rig) {
    return std::make_unique<MarlinDevice>(rig);
}

} // namespace nearscan
