#include "simulator/settings_device.h"

#include <QTimer>

namespace nearscan {

namespace {

using Settings = SettingsDevice::Settings;

Settings generatorSettings(const QString& model) {
    const auto number = SettingsDevice::number;
    const auto toggle = SettingsDevice::toggle;
    const auto frequency = number(1e9, {9e3, model == "dsg800" ? 3e9 : 6e9});
    const auto level = number(-30, {-120, 18});
    const auto tone = number(400, {0.1, 1e6});
    const auto period = number(1e-3, {1e-7, 100});
    const auto width = number(5e-4, {2e-8, 100});
    Settings settings{{"OUTP", toggle("0")},    {"AM:SOUR", {"INT", "INT|EXT"}},   {"AM:DEPT", number(30, {0, 100})},
                      {"AM:STAT", toggle("0")}, {"PULM:SOUR", {"EXT", "INT|EXT"}}, {"PULM:STAT", toggle("0")}};
    std::map<QString, Settings> own{{"smb",
                                     {{"FREQ:CW", frequency},
                                      {"POW", level},
                                      {"POW:OFFS", number(0, {-100, 100})},
                                      {"LFO:FREQ", tone},
                                      {"MOD:STAT", toggle("0")},
                                      {"PULM:PER", period},
                                      {"PULM:WIDT", width}}},
                                    {"mxg",
                                     {{"FREQ", frequency},
                                      {"POW", level},
                                      {"AM:INT:FREQ", tone},
                                      {"OUTP:MOD", toggle("0")},
                                      {"PULM:SOUR:INT", {"SQU", "SQU|FRUN"}},
                                      {"PULM:INT:PER", period},
                                      {"PULM:INT:PWID", width}}},
                                    {"dsg800",
                                     {{"FREQ", frequency},
                                      {"LEV", level},
                                      {"AM:FREQ", tone},
                                      {"MOD:STAT", toggle("0")},
                                      {"PULM:PER", period},
                                      {"PULM:WIDT", width}}},
                                    {"ssg",
                                     {{"FREQ", frequency},
                                      {"POW", level},
                                      {"AM:FREQ", tone},
                                      {"SOUR:MOD", toggle("0")},
                                      {"PULM:PER", period},
                                      {"PULM:WIDT", width}}}};
    settings.merge(own.at(model));
    return settings;
}

class GeneratorDevice : public SettingsDevice {
public:
    GeneratorDevice(Rig& rig, const QString& model, const QByteArray& name)
        : SettingsDevice(rig, "generator", name, generatorSettings(model), model != "dsg800"),
          m_showsUnits(model == "dsg800") {}

protected:
    [[nodiscard]] QByteArray shown(const QByteArray& header) const override {
        if (m_showsUnits && header == "FREQ") {
            return QByteArray::number(numberOf({header}) / 1e9, 'f', 11) + "GHz";
        }
        return value(header) + (m_showsUnits && header == "LEV" ? "dBm" : "");
    }

    void onChanged() override {
        const bool modulated = numberOf({"MOD:STAT", "OUTP:MOD", "SOUR:MOD"}) != 0;
        const double depth = modulated && value("AM:STAT") == "1" ? numberOf({"AM:DEPT"}) / 100 : 0;
        const bool pulsed = modulated && value("PULM:STAT") == "1" && value("PULM:SOUR") == "INT";
        const double duty =
            pulsed ? numberOf({"PULM:WIDT", "PULM:INT:PWID"}) / numberOf({"PULM:PER", "PULM:INT:PER"}) : 1;
        const double carrier = numberOf({"POW", "LEV"}) - numberOf({"POW:OFFS"});
        rig().inject({value("OUTP") == "1", numberOf({"FREQ", "FREQ:CW"}), carrier + toDb(1 + depth),
                      carrier + toDb((1 + depth * depth / 2) * duty) / 2});
    }

private:
    bool m_showsUnits;
};

class MeterDevice : public SettingsDevice {
public:
    MeterDevice(Rig& rig, bool nrp)
        : SettingsDevice(rig, "meter", nrp ? "ROHDE&SCHWARZ,NRP18S" : "Keysight Technologies,U2004A",
                         {{"INIT:CONT", toggle("1")},
                          {"SENS:FREQ", number(5e7, {9e3, 1.8e10})},
                          nrp ? Settings::value_type{"SENS:FUNC", {R"("POW:BURS:AVG")", R"("POW(:BURS)?:AVG")"}}
                              : Settings::value_type{"UNIT:POW", {"W", "W|DBM"}}}),
          m_nrp(nrp) {}

protected:
    bool handleCommand(const QByteArray& line) override {
        if (line == "INIT:IMM") {
            const bool stuck = rig().faults().isArmed(Fault::StuckMeter) && std::isfinite(m_dbm);
            m_dbm = stuck ? m_dbm : rig().meanForwardDbm() - kSimulatedCouplerDb;
        } else if (line == "STAT:OPER:COND?" && m_nrp) {
            write("0\n");
        } else if (line == (m_nrp ? "FETCH?" : "FETC?") && std::isfinite(m_dbm)) {
            write(QByteArray::number(value("UNIT:POW") == "DBM" ? m_dbm : square(fromDb(m_dbm)) / 1000, 'e', 6) +
                  (m_nrp ? ",0,0\n" : "\n"));
        } else {
            return false;
        }
        return true;
    }

private:
    bool m_nrp;
    double m_dbm = kNaN;
};

class VoltmeterDevice : public SettingsDevice {
public:
    explicit VoltmeterDevice(Rig& rig) : SettingsDevice(rig, "voltmeter", "Keysight Technologies,34461A", {}) {}

protected:
    [[nodiscard]] bool isSilent() const override { return rig().faults().isArmed(Fault::SilentMonitor); }

    bool handleCommand(const QByteArray& line) override {
        if (line == "MEAS:VOLT:DC?") {
            write(rig().deviceState() == DeviceState::Healthy ? "+3.30000000E+00\n" : "+1.20000000E+00\n");
        }
        return line == "MEAS:VOLT:DC?";
    }
};

class SupplyDevice : public SettingsDevice {
public:
    explicit SupplyDevice(Rig& rig)
        : SettingsDevice(rig, "supply", "Keysight Technologies,E36103B", {{"OUTP", toggle("1")}}) {}

protected:
    void onChanged() override { rig().powerDevice(value("OUTP") == "1"); }
};

class ConsoleDevice : public Device {
public:
    explicit ConsoleDevice(Rig& rig) : Device(rig, '\n') {
        connect(&m_beat, &QTimer::timeout, this, [this] {
            const DeviceState state = this->rig().deviceState();
            if (state != DeviceState::Down) {
                write(state == DeviceState::Healthy ? "alive\r\n" : "FAULT\r\n");
            }
        });
    }

protected:
    [[nodiscard]] bool isSilent() const override { return true; }
    void handleLine(const QByteArray& /*line*/) override {}
    void onAttached() override { m_beat.start(5); }

private:
    QTimer m_beat;
};

} // namespace

std::unique_ptr<Device> makeGeneratorDevice(Rig& rig, const QString& model) {
    requireModel(model, kSimulatedGenerators);
    const QByteArrayList names{"Rohde&Schwarz,SMB100A", "Agilent Technologies, N5182B", "Rigol Technologies,DSG830",
                               "Siglent Technologies,SSG5060X"};
    return std::make_unique<GeneratorDevice>(rig, model, names.at(kSimulatedGenerators.indexOf(model)));
}

std::unique_ptr<Device> makeMeterDevice(Rig& rig, const QString& model) {
    requireModel(model, kSimulatedMeters);
    return std::make_unique<MeterDevice>(rig, model == "nrp");
}

std::unique_ptr<Device> makeVoltmeterDevice(Rig& rig) {
    return std::make_unique<VoltmeterDevice>(rig);
}

std::unique_ptr<Device> makeSupplyDevice(Rig& rig) {
    return std::make_unique<SupplyDevice>(rig);
}

std::unique_ptr<Device> makeConsoleDevice(Rig& rig) {
    return std::make_unique<ConsoleDevice>(rig);
}

} // namespace nearscan
