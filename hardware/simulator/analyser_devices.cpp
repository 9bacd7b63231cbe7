#include "simulator/demo_board.h"
#include "simulator/settings_device.h"

#include <QtEndian>

namespace nearscan {

namespace {

using Settings = SettingsDevice::Settings;

/// With the noise of a receiver of 10 dB noise figure, and a mixer that compresses.
std::vector<double> sweptDbm(Rig& rig, const SweepSettings& sweep, double rbwHz, double attenuationDb) {
    std::mt19937 random(rig.noteSweep() + static_cast<unsigned>(std::abs(rig.tip().x * 7919 + rig.tip().y * 104'729)));
    std::normal_distribution<double> ripple(0, 0.7);
    const double floor = -164 + toDb(rbwHz) / 2 + attenuationDb;
    const double gain = rig.faults().isArmed(Fault::Overload) ? 70 : 0;
    auto levels = emissionDbm(rig.world(), rig.tip(), sweep, rbwHz, rig.deviceState() != DeviceState::Down);
    for (double& level : levels) {
        level = std::min(toDb({fromDb(level + gain + rig.driftDb()), fromDb(floor + ripple(random))}), attenuationDb);
    }
    return levels;
}

Settings analyserSettings(const QString& model) {
    const auto number = SettingsDevice::number;
    const auto rbw = number(3e6, {10, 1e7});
    const auto attenuation = number(20, {0, 50});
    const auto points = number(691, {101, 32001});
    Settings settings{{"INIT:CONT", SettingsDevice::toggle("1")},
                      {"UNIT:POW", {"DBUV", "DBM|DBUV"}},
                      {"FREQ:STAR", number(9e3, {9e3, 7e9})},
                      {"FREQ:STOP", number(3e9, {9e3, 7e9})}};
    std::map<QString, Settings> own{
        {"fsv",
         {{"INST:SEL", {"SAN", "SAN|REC"}},
          {"BAND:RES", rbw},
          {"INP:ATT", attenuation},
          {"SWE:POIN", points},
          {"DET", {"APE", "APE|POS|RMS|QPE"}},
          {"FORM", {"ASC", "ASC"}}}},
        {"n9020",
         {{"INST:SEL", {"BASIC", "SA|BASIC"}},
          {"BAND:RES", rbw},
          {"POW:ATT", attenuation},
          {"SWE:POIN", points},
          {"DET:TRAC", {"NORM", "NORM|POS|AVER|QPE"}},
          {"FORM", {"ASC", "ASC|REAL,64"}},
          {"FORM:BORD", {"NORM", "NORM|SWAP"}}}},
        {"dsa800",
         {{"BAND:RES", rbw},
          {"POW:ATT", attenuation},
          {"DET", {"NORM", "NORM|POS|RMS|QPE"}},
          {"FORM:TRAC:DATA", {"ASC", "ASC"}}}},
        {"ssa3000x", {{"BWID", rbw}, {"POW:ATT", attenuation}, {"DET:TRAC", {"NORM", "NORM|POS|AVER|QUAS"}}}}};
    settings.merge(own.at(model));
    return settings;
}

class AnalyserDevice : public SettingsDevice {
public:
    AnalyserDevice(Rig& rig, const QString& model, const QByteArray& name)
        : SettingsDevice(rig, "analyser", name, analyserSettings(model)), m_model(model) {}

protected:
    bool handleCommand(const QByteArray& line) override {
        const std::map<QString, QByteArray> queries{
            {"fsv", "TRAC? TRACE1"}, {"n9020", "READ:SAN1?"}, {"dsa800", "TRAC:DATA? TRACE1"}, {"ssa3000x", "TRAC? 1"}};
        if (m_model == "n9020" && value("INST:SEL") != "SA") {
            return false;
        }
        if (line == "INIT:IMM" || (line == "READ:SAN1?" && m_model == "n9020")) {
            m_levels = sweptDbm(rig(), sweep(), numberOf({"BAND:RES", "BWID"}), numberOf({"INP:ATT", "POW:ATT"}));
        }
        if (line == queries.at(m_model)) {
            write(trace() + '\n');
            return true;
        }
        return line == "INIT:IMM" || (line == "CONF:SAN" && m_model == "n9020");
    }

private:
    [[nodiscard]] SweepSettings sweep() const {
        const int fixed = m_model == "dsa800" ? 601 : 751;
        return {numberOf({"FREQ:STAR"}), numberOf({"FREQ:STOP"}),
                value("SWE:POIN").isEmpty() ? fixed : value("SWE:POIN").toInt()};
    }

    [[nodiscard]] QByteArray trace() const {
        const auto frequencies = sweep().frequencies();
        QByteArrayList texts;
        QByteArray bytes;
        for (std::size_t i = 0; i < std::min(m_levels.size(), frequencies.size()); ++i) {
            const double level = m_levels[i] + (value("UNIT:POW") == "DBM" ? 0 : 106.99);
            for (const double number : m_model == "n9020" ? std::vector{frequencies[i], level} : std::vector{level}) {
                texts << QByteArray::number(number, 'e', 6);
                const auto raw = std::bit_cast<std::array<char, 8>>(
                    value("FORM:BORD") == "SWAP" ? qToLittleEndian(number) : qToBigEndian(number));
                bytes.append(raw.data(), raw.size());
            }
        }
        const auto block = [](const QByteArray& data) {
            return "#9" + QByteArray::number(data.size()).rightJustified(9, '0') + data;
        };
        if (m_model == "dsa800") {
            return block(' ' + texts.join(", "));
        }
        return value("FORM") == "REAL,64" ? block(bytes) : texts.join(',') + (m_model == "ssa3000x" ? "," : "");
    }

    QString m_model;
    std::vector<double> m_levels{-100, -100};
};

class TinySaDevice : public Device {
public:
    explicit TinySaDevice(Rig& rig) : Device(rig, '\r') {}

protected:
    [[nodiscard]] bool isSilent() const override { return false; }

    bool handleByte(char byte) override {
        if (byte != '\n') {
            write(byte == '\r' ? QByteArray("\r\n") : QByteArray(1, byte));
        }
        return byte == '\n';
    }

    void handleLine(const QByteArray& line) override {
        const QByteArrayList words = line.split(' ');
        if (line == "version") {
            write(QByteArray("tinySA_v1.4 ") + kSimulatorMark + "\r\n");
        } else if (words.size() == 2 && words[0] == "rbw") {
            m_rbwHz = words[1] == "auto" ? 3e5 : 1000 * words[1].toDouble();
        } else if (words.size() == 2 && words[0] == "attenuate") {
            m_attenuationDb = words[1].toDouble();
        } else if (words.size() == 5 && words[0] == "scan" && Interval{2, 290}.contains(words[3].toInt()) &&
                   words[4] == "3") {
            const SweepSettings sweep{words[1].toDouble(), words[2].toDouble(), words[3].toInt()};
            const auto frequencies = sweep.frequencies();
            const auto levels = sweptDbm(rig(), sweep, m_rbwHz, m_attenuationDb);
            QByteArray rows;
            for (std::size_t i = 0; i < levels.size(); ++i) {
                rows += QByteArray::number(std::llround(frequencies[i])) + ' ' + QByteArray::number(levels[i], 'e', 6) +
                        " 0.0\r\n";
            }
            write(rows);
        } else if (!line.isEmpty() && line != "resume") {
            reject(line);
            write(words.front() + "?\r\n");
        }
        write("ch> ");
    }

private:
    double m_rbwHz = 3e5;
    double m_attenuationDb = 0;
};

} // namespace

std::unique_ptr<Device> makeAnalyserDevice(Rig& rig, const QString& model) {
    requireModel(model, kSimulatedAnalysers);
    if (model == "tinysa") {
        return std::make_unique<TinySaDevice>(rig);
    }
    const QByteArrayList names{"Rohde&Schwarz,FSV-7", "Keysight Technologies,N9020B", "Rigol Technologies,DSA875",
                               "Siglent Technologies,SSA3075X"};
    return std::make_unique<AnalyserDevice>(rig, model, names.at(kSimulatedAnalysers.indexOf(model)));
}

} // namespace nearscan
