#include "simulator/vna_dialects.h"

#include "simulator/device.h"

namespace nearscan {
namespace {

const QByteArray kSwitch = "ON|OFF|0|1";
const QByteArray kParameter = "S[12][12]";
const QByteArray kQuoted = R"(['"]\w+['"])";

/// `n` is the channel's number, or nothing.
VnaDialect withCommonSet(const QByteArray& maker, const QByteArray& firmware, const QByteArray& n = "1") {
    VnaDialect dialect{.identity = maker + ',' + kSimulatorMark + ',' + firmware,
                       .settings = {{"SENS" + n + ":FREQ:STAR", {"300000", {}, Meaning::Start}},
                                    {"SENS" + n + ":FREQ:STOP", {"4000000000", {}, Meaning::Stop}},
                                    {"SENS" + n + ":SWE:POIN", {"401", {}, Meaning::Points}},
                                    {"SENS" + n + ":BWID", {"10000", {}, Meaning::Bandwidth}},
                                    {"SOUR" + n + ":POW", {"-10", {}, Meaning::Power}}},
                       .correctionQuery = "SENS1:CORR:STAT?"};
    if (!n.isEmpty()) {
        dialect.settings["SENS1:SWE:TYPE"] = {"LIN", "LIN|LOG", Meaning::Spacing};
        dialect.settings["SENS1:AVER"] = {"0", kSwitch, Meaning::Averaging};
    }
    return dialect;
}

VnaDialect rohdeSchwarz(const QByteArray& maker) {
    VnaDialect dialect = withCommonSet(maker, "2.90");
    dialect.settings.insert({{"INIT1:CONT", {"1", kSwitch}},
                             {"SENS1:SWE:COUN", {"1"}},
                             {"CALC1:PAR:SEL", {"'Trc1'", kQuoted}},
                             {"FORM", {"ASC,0", "ASC(,0)?|REAL,64", Meaning::Format}},
                             {"FORM:BORD", {"SWAP", "SWAP|NORM", Meaning::ByteOrder}},
                             {"OUTP1", {"1", kSwitch, Meaning::Output}}});
    dialect.defineTrace = "CALC1:PAR:SDEF '(\\w+)','S21'";
    dialect.deleteTrace = "CALC1:PAR:DEL '(\\w+)'";
    dialect.selectSetting = "CALC1:PAR:SEL";
    dialect.trigger = "INIT1:IMM";
    dialect.triggerNeeds = {{"INIT1:CONT", "0"}};
    dialect.traceQuery = "CALC1:DATA? SDAT";
    dialect.frequencyQuery = "CALC1:DATA:STIM?";
    return dialect;
}

VnaDialect zvl() {
    VnaDialect dialect = rohdeSchwarz("Rohde&Schwarz,ZVL-6");
    dialect.settings["INST:SEL"] = {"SAN", "SAN|NWA"};
    dialect.modeSetting = "INST:SEL";
    dialect.modeValue = "NWA";
    return dialect;
}

VnaDialect pna() {
    VnaDialect dialect = withCommonSet("Agilent Technologies,N5230C", "A.09.42.01");
    dialect.settings.insert({{"TRIG:SOUR", {"MAN", "IMM|MAN|EXT"}},
                             {"SENS1:SWE:MODE", {"CONT", "CONT|HOLD"}},
                             {"CALC1:PAR:SEL", {"\"CH1_S11_1\"", kQuoted}},
                             {"FORM", {"ASC,+0", "ASC(,\\+?0)?|REAL,64", Meaning::Format}},
                             {"FORM:BORD", {"NORM", "SWAP|NORM", Meaning::ByteOrder}},
                             {"OUTP", {"1", kSwitch, Meaning::Output}}});
    dialect.actions = {"DISP:WIND:TRAC([2-9]|1\\d):FEED '\\w+'"};
    dialect.defineTrace = "CALC1:PAR:EXT '(\\w+)',S21";
    dialect.deleteTrace = "CALC1:PAR:DEL '(\\w+)'";
    dialect.selectSetting = "CALC1:PAR:SEL";
    dialect.trigger = "SENS1:SWE:MODE SING";
    dialect.triggerNeeds = {{"TRIG:SOUR", "IMM"}};
    dialect.traceQuery = "CALC1:DATA? SDATA";
    dialect.frequencyQuery = "CALC1:X?";
    return dialect;
}

VnaDialect ena() {
    VnaDialect dialect = withCommonSet("Agilent Technologies,E5071C", "A.09.30");
    dialect.settings.insert({{"CALC1:PAR1:DEF", {"S11", kParameter}},
                             {"TRIG:SOUR", {"INT", "INT|BUS|MAN|EXT"}},
                             {"INIT1:CONT", {"0", kSwitch}},
                             {"FORM:DATA", {"ASC", "ASC|REAL", Meaning::Format}},
                             {"FORM:BORD", {"NORM", "SWAP|NORM", Meaning::ByteOrder}},
                             {"OUTP", {"1", kSwitch, Meaning::Output}}});
    dialect.actions = {"CALC1:PAR1:SEL"};
    dialect.trigger = "TRIG:SING";
    dialect.triggerNeeds = {{"TRIG:SOUR", "BUS"}, {"INIT1:CONT", "1"}};
    dialect.traceQuery = "CALC1:DATA:SDAT?";
    dialect.traceNeeds = {{"CALC1:PAR1:DEF", "S21"}};
    dialect.frequencyQuery = "SENS1:FREQ:DATA?";
    return dialect;
}

VnaDialect fieldFox() {
    VnaDialect dialect = withCommonSet("Keysight Technologies,N9918A", "A.12.16", "");
    dialect.settings.insert({{"INST:SEL", {"\"SA\"", kQuoted}},
                             {"CALC:PAR1:DEF", {"S11", kParameter}},
                             {"INIT:CONT", {"1", kSwitch}},
                             {"FORM", {"ASC,0", "ASC,0", Meaning::Format}},
                             {"SOUR:ENAB", {"1", kSwitch, Meaning::Output}},
                             {"SENS:AVER:COUN", {"1"}}});
    dialect.actions = {"CALC:PAR1:SEL"};
    dialect.modeSetting = "INST:SEL";
    dialect.modeValue = "'NA'";
    dialect.trigger = "INIT:IMM";
    dialect.triggerNeeds = {{"INIT:CONT", "0"}};
    dialect.traceQuery = "CALC:DATA:SDATA?";
    dialect.traceNeeds = {{"CALC:PAR1:DEF", "S21"}};
    dialect.frequencyQuery = "SENS:FREQ:DATA?";
    dialect.correctionQuery = "SENS:CORR:USER?";
    return dialect;
}

VnaDialect copperMountain() {
    VnaDialect dialect = withCommonSet("CMT, M5180", " 25.3.1/2");
    dialect.settings.insert({{"CALC1:PAR1:DEF", {"S11", kParameter}},
                             {"TRIG:SOUR", {"INT", "INT|BUS|MAN|EXT"}},
                             {"CALC1:TRAC1:FORM", {"MLOG", "MLOG|POL"}},
                             {"FORM:DATA", {"ASC", "ASC", Meaning::Format}}, // no binary data on the raw socket
                             {"OUTP", {"1", kSwitch, Meaning::Output}}});
    dialect.actions = {"INIT"};
    dialect.trigger = "TRIG:SEQ:SING";
    dialect.triggerNeeds = {{"TRIG:SOUR", "BUS"}};
    dialect.traceQuery = "CALC1:TRAC1:DATA:FDAT?";
    dialect.traceNeeds = {{"CALC1:PAR1:DEF", "S21"}, {"CALC1:TRAC1:FORM", "POL"}};
    dialect.frequencyQuery = "SENS1:FREQ:DATA?";
    return dialect;
}

VnaDialect siglent() {
    VnaDialect dialect = withCommonSet("Siglent Technologies,SNA5012A", "1.0.0");
    dialect.settings.insert({{"CALC:PAR1:DEF", {"S11", kParameter}},
                             {"TRIG:SOUR", {"INT", "INT|BUS|MAN|EXT"}},
                             {"INIT:CONT", {"0", kSwitch}},
                             {"OUTP", {"1", kSwitch, Meaning::Output}}});
    dialect.trigger = "TRIG:SING";
    dialect.triggerNeeds = {{"TRIG:SOUR", "MAN"}, {"INIT:CONT", "1"}};
    dialect.traceQuery = "SENS:DATA:CORR? S21";
    dialect.traceNeeds = {{"CALC:PAR1:DEF", "S21"}};
    dialect.frequencyQuery = "CALC:DATA:XAXIS?";
    return dialect;
}

VnaDialect libreVna() {
    return {.identity = QByteArray("LibreVNA,LibreVNA-GUI,") + kSimulatorMark + ",1.6.0",
            .settings = {{"DEV:MODE", {"SA", "VNA|SA|SG"}},
                         {"VNA:SWEEP", {"FREQUENCY", "FREQUENCY|POWER"}},
                         {"VNA:FREQ:START", {"1000000", {}, Meaning::Start}},
                         {"VNA:FREQ:STOP", {"6000000000", {}, Meaning::Stop}},
                         {"VNA:ACQ:POINTS", {"501", {}, Meaning::Points}},
                         {"VNA:SWEEPTYPE", {"LIN", "LIN|LOG", Meaning::Spacing}},
                         {"VNA:ACQ:IFBW", {"10000", {}, Meaning::Bandwidth}},
                         {"VNA:STIM:LVL", {"-10", {}, Meaning::Power}},
                         {"VNA:ACQ:AVG", {"1"}},
                         {"VNA:ACQ:SINGLE", {"FALSE", "TRUE|FALSE"}}},
            .actions = {"DEV:CONN"},
            .modeSetting = "DEV:MODE",
            .modeValue = "VNA",
            .trigger = "VNA:ACQ:SINGLE TRUE",
            .stop = "VNA:ACQ:STOP",
            .traceQuery = "VNA:TRAC:DATA? S21",
            .correctionQuery = "VNA:CAL:ACTIVE?",
            .libre = true};
}

} // namespace

VnaDialect vnaDialect(const QString& model) {
    const std::map<QString, VnaDialect> dialects{{"znb", rohdeSchwarz("Rohde-Schwarz,ZNB8-4Port")},
                                                 {"znl", rohdeSchwarz("Rohde-Schwarz,ZNL6-2Port")},
                                                 {"zvl", zvl()},
                                                 {"pna", pna()},
                                                 {"ena", ena()},
                                                 {"fieldfox", fieldFox()},
                                                 {"cmt", copperMountain()},
                                                 {"sna", siglent()},
                                                 {"librevna", libreVna()}};
    if (!dialects.contains(model)) {
        throw InputError(
            Text::tr("There is no simulated VNA \"%1\". Use one of: %2.").arg(model, kSimulatedVnas.join(", ")));
    }
    return dialects.at(model);
}

} // namespace nearscan
