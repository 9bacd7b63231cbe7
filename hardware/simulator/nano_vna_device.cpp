#include "simulator/device.h"

#include <QByteArrayList>

namespace nearscan {
namespace {

class NanoVnaDevice : public Device {
public:
    NanoVnaDevice(Rig& rig, bool large) : Device(rig, '\r'), m_large(large) {
        rig.report().settings = {{"bandwidth", "1"}, {"state", "resume"}};
    }

protected:
    [[nodiscard]] bool isSilent() const override { return rig().faults().isArmed(Fault::SilentVna); }

    bool handleByte(char byte) override {
        if (byte != '\n') {
            write(byte == '\r' ? QByteArray("\r\n") : QByteArray(1, byte));
        }
        return byte == '\n';
    }

    void handleLine(const QByteArray& line) override {
        const QByteArrayList words = line.split(' ');
        auto& settings = rig().report().settings;
        if (line.isEmpty()) {
            answer({});
        } else if (line == "info") {
            answer(QByteArray("Board: NanoVNA-H") + (m_large ? " 4" : "") + "\r\n2019-2023 Copyright\r\n");
        } else if (line == "version") {
            answer(QByteArray("1.2.20 ") + kSimulatorMark + "\r\n");
        } else if (line == "cal") {
            answer(rig().faults().isArmed(Fault::CorrectionOff) ? "\r\n" : "load open short thru Es Er Et cal'ed \r\n");
        } else if (line == "resume" || line == "pause") {
            settings["state"] = line;
            answer({});
        } else if (words.front() == "bandwidth") {
            settings["bandwidth"] =
                QByteArray::number(std::clamp(words.value(1, settings["bandwidth"]).toInt(), 0, 511));
            answer("bandwidth " + settings["bandwidth"] + " (" + QByteArray::number(bandwidthHz()) + "Hz)\r\n");
        } else if (words.front() == "scan" && words.size() == 5 && line.size() < 64 && words[4] == "5") {
            scan(line,
                 {words[1].toDouble(), words[2].toDouble(), words[3].toInt(), 0, static_cast<double>(bandwidthHz())});
        } else {
            reject(line);
            answer(words.front() + "?\r\n");
        }
    }

private:
    void answer(const QByteArray& text) const { write(text + "ch> "); }
    [[nodiscard]] int bandwidthHz() const { return 4000 / (rig().report().settings["bandwidth"].toInt() + 1); }

    void scan(const QByteArray& line, const SweepSettings& sweep) {
        if (sweep.points < 1 || sweep.points > (m_large ? 401 : 101) || sweep.startHz < 600 ||
            sweep.stopHz < sweep.startHz) {
            reject(line);
            answer("sweep points exceeds range\r\n");
            return;
        }
        rig().report().settings["state"] = "pause";
        const auto values = rig().world().s21(rig().tip(), sweep, rig().noteSweep());
        const auto frequencies = sweep.frequencies();
        QByteArray rows;
        for (std::size_t i = 0; i < values.size(); ++i) {
            rows += QByteArray::number(std::llround(frequencies[i])) + ' ' +
                    QByteArray::number(values[i].real(), 'f', 9) + ' ' + QByteArray::number(values[i].imag(), 'f', 9) +
                    " \r\n";
        }
        busyFor(rig().scaled(sweep.seconds() * 1000), [this, rows] { answer(rows); });
    }

    bool m_large;
};

} // namespace

std::unique_ptr<Device> makeNanoVnaDevice(Rig& rig, bool large) {
    return std::make_unique<NanoVnaDevice>(rig, large);
}

} // namespace nearscan
