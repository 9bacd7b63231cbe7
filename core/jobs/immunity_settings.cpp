#include "jobs/immunity_settings.h"

#include "base/errors.h"
#include "base/numbers.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>

namespace nearscan {

namespace {

constexpr double kAmDepth = 0.8;
constexpr Interval kWaitRangeMs{0, 3.6e6};

std::vector<JsonReader> oneOrMore(const JsonReader& json, const QString& key) {
    return json.value(key).isArray() ? json.objects(key) : std::vector{json.object(key)};
}

PowerSettings readPower(const JsonReader& json) {
    json.allowOnly({"min_dbm", "max_dbm", "resolution_db", "max_step_db", "start_margin_db", "dwell_ms", "search"});
    PowerSettings power{.minDbm = json.number("min_dbm", kForwardRangeDbm),
                        .maxDbm = json.number("max_dbm", kForwardRangeDbm)};
    power.resolutionDb = json.optionalNumber("resolution_db", {0.05, 20}).value_or(power.resolutionDb);
    power.maxStepDb =
        json.optionalNumber("max_step_db", {0.05, 100}).value_or(std::max(power.maxStepDb, power.resolutionDb));
    power.startMarginDb = json.optionalNumber("start_margin_db", {0, 200}).value_or(power.startMarginDb);
    power.dwellMs = json.optionalNumber("dwell_ms", kWaitRangeMs).value_or(power.dwellMs);
    power.ramp = json.has("search") && json.choice<bool>("search", {"predicted", "ramp"});
    return power;
}

Modulation readModulation(const JsonReader& job) {
    if (job.value("modulation").isString()) {
        return {job.choice<Modulation::Type>("modulation", kModulationNames)};
    }
    const JsonReader json = job.object("modulation");
    json.allowOnly({"type", "period_us", "width_us"});
    Modulation modulation{json.choice<Modulation::Type>("type", kModulationNames)};
    modulation.periodUs = json.optionalNumber("period_us", {0.1, 1e7}).value_or(modulation.periodUs);
    modulation.widthUs = json.optionalNumber("width_us", {0.02, 1e7}).value_or(modulation.widthUs);
    return modulation;
}

/// A program with a folder in its name is found from the job; a bare name, on the search path.
QStringList readCommand(const JsonReader& json) {
    QStringList command = json.value("command").isString() ? QStringList{json.text("command")} : json.texts("command");
    if (command.isEmpty()) {
        json.fail("command", Text::tr("the list is empty."));
    }
    if (const QString beside = json.resolved(command.front());
        command.front().contains('/') || QFileInfo(beside).isFile()) {
        command.front() = QFileInfo(beside).absoluteFilePath();
    }
    return command;
}

MonitorSetup readMonitor(const JsonReader& json, bool simulated) {
    const std::array<QStringList, 4> keys{kConnectionKeys +
                                              QStringList{"query", "min", "max", "tolerance", "tolerance_percent"},
                                          kConnectionKeys + QStringList{"pattern", "heartbeat", "heartbeat_ms"},
                                          QStringList{"command", "timeout_ms"}, QStringList()};
    MonitorSetup monitor{.type = json.choice<MonitorSetup::Type>("type", kMonitorTypeNames)};
    json.allowOnly(keys.at(static_cast<std::size_t>(monitor.type)) + QStringList{"type", "name"});
    monitor.name = json.text("name", {});
    monitor.connection = readConnection(json, !simulated && monitor.type <= MonitorSetup::Type::Serial);
    monitor.query = monitor.type == MonitorSetup::Type::Scpi ? json.text("query") : QString();
    monitor.min = json.optionalNumber("min");
    monitor.max = json.optionalNumber("max");
    monitor.tolerance = json.optionalNumber("tolerance", {1e-30, 1e30});
    monitor.tolerancePercent = json.optionalNumber("tolerance_percent", {1e-9, 1e4});
    monitor.pattern = json.text("pattern", {});
    monitor.heartbeat = json.text("heartbeat", {});
    monitor.heartbeatMs = json.optionalNumber("heartbeat_ms", {1, kWaitRangeMs.high}).value_or(monitor.heartbeatMs);
    monitor.command = monitor.type == MonitorSetup::Type::Program ? readCommand(json) : QStringList();
    return monitor;
}

QJsonObject toJson(const MonitorSetup& monitor) {
    QJsonObject json =
        monitor.type <= MonitorSetup::Type::Serial ? nearscan::toJson(monitor.connection) : QJsonObject();
    json["type"] = nameOf(monitor.type, kMonitorTypeNames);
    json["name"] = monitor.name;
    if (monitor.type == MonitorSetup::Type::Scpi) {
        json["query"] = monitor.query;
        for (const auto& [key, value] : {std::pair("min", monitor.min),
                                         {"max", monitor.max},
                                         {"tolerance", monitor.tolerance},
                                         {"tolerance_percent", monitor.tolerancePercent}}) {
            if (value) {
                json[key] = *value;
            }
        }
    } else if (monitor.type == MonitorSetup::Type::Serial) {
        json["pattern"] = monitor.pattern;
        json["heartbeat"] = monitor.heartbeat;
        json["heartbeat_ms"] = monitor.heartbeatMs;
    } else if (monitor.type == MonitorSetup::Type::Program) {
        json["command"] = QJsonArray::fromStringList(monitor.command);
        json["timeout_ms"] = monitor.connection.timeoutMs;
    }
    return json;
}

RecoveryStep readRecovery(const JsonReader& json, bool simulated) {
    const std::array<QStringList, 4> keys{QStringList(), kConnectionKeys + QStringList{"off", "on", "off_ms"},
                                          QStringList{"command", "timeout_ms"}, QStringList()};
    RecoveryStep step{.type = json.choice<RecoveryStep::Type>("type", kRecoveryTypeNames)};
    json.allowOnly(keys.at(static_cast<std::size_t>(step.type)) + QStringList{"type", "wait_ms"});
    step.waitMs = json.optionalNumber("wait_ms", kWaitRangeMs).value_or(step.waitMs);
    step.connection = readConnection(json, !simulated && step.type == RecoveryStep::Type::Scpi);
    step.off = json.text("off", step.off);
    step.on = json.text("on", step.on);
    step.offMs = json.optionalNumber("off_ms", kWaitRangeMs).value_or(step.offMs);
    step.command = step.type == RecoveryStep::Type::Program ? readCommand(json) : QStringList();
    return step;
}

QJsonObject toJson(const RecoveryStep& step) {
    QJsonObject json;
    if (step.type == RecoveryStep::Type::Scpi) {
        json = nearscan::toJson(step.connection);
        json["off"] = step.off;
        json["on"] = step.on;
        json["off_ms"] = step.offMs;
    } else if (step.type == RecoveryStep::Type::Program) {
        json["command"] = QJsonArray::fromStringList(step.command);
        json["timeout_ms"] = step.connection.timeoutMs;
    }
    json["type"] = nameOf(step.type, kRecoveryTypeNames);
    json["wait_ms"] = step.waitMs;
    return json;
}

} // namespace

double Modulation::peakOverCarrierDb() const {
    return type == Type::Am ? toDb(1 + kAmDepth) : 0;
}

double Modulation::peakOverMeanDb() const {
    if (type == Type::Am) {
        return peakOverCarrierDb() - toDb(1 + square(kAmDepth) / 2) / 2;
    }
    return type == Type::Pulse ? toDb(periodUs / widthUs) / 2 : 0;
}

bool ImmunitySettings::needsOperator() const {
    return std::ranges::count(monitors, MonitorSetup::Type::Key, &MonitorSetup::type) +
               std::ranges::count(recovery, RecoveryStep::Type::Operator, &RecoveryStep::type) >
           0;
}

QStringList ImmunitySettings::programs() const {
    QStringList programs;
    for (const MonitorSetup& monitor : monitors) {
        programs << monitor.command.join(' ');
    }
    for (const RecoveryStep& step : recovery) {
        programs << step.command.join(' ');
    }
    programs.removeAll(QString());
    return programs;
}

ImmunitySettings readImmunitySettings(const JsonReader& job, bool simulated) {
    ImmunitySettings settings{.power = readPower(job.object("power"))};
    if (job.has("modulation")) {
        settings.modulation = readModulation(job);
    }
    for (const JsonReader& json : oneOrMore(job, "monitor")) {
        MonitorSetup& monitor = settings.monitors.emplace_back(readMonitor(json, simulated));
        if (monitor.name.isEmpty()) {
            monitor.name = Text::tr("Monitor %1").arg(settings.monitors.size());
        }
    }
    if (job.has("recovery")) {
        settings.recovery.clear();
        for (const JsonReader& json : oneOrMore(job, "recovery")) {
            settings.recovery.push_back(readRecovery(json, simulated));
        }
    }
    return settings;
}

QJsonObject toJson(const ImmunitySettings& settings) {
    const auto list = [](const auto& values) {
        QJsonArray array;
        for (const auto& value : values) {
            array.append(toJson(value));
        }
        return array;
    };
    const PowerSettings& power = settings.power;
    return {{"power", QJsonObject{{"min_dbm", power.minDbm},
                                  {"max_dbm", power.maxDbm},
                                  {"resolution_db", power.resolutionDb},
                                  {"max_step_db", power.maxStepDb},
                                  {"start_margin_db", power.startMarginDb},
                                  {"dwell_ms", power.dwellMs},
                                  {"search", power.ramp ? "ramp" : "predicted"}}},
            {"modulation", QJsonObject{{"type", nameOf(settings.modulation.type, kModulationNames)},
                                       {"period_us", settings.modulation.periodUs},
                                       {"width_us", settings.modulation.widthUs}}},
            {"monitor", list(settings.monitors)},
            {"recovery", list(settings.recovery)}};
}

void checkMonitor(const MonitorSetup& monitor) {
    const auto refuseIf = [&](bool wrong, const QString& cause) {
        if (wrong) {
            throw InputError(Text::tr("The monitor \"%1\": %2").arg(monitor.name, cause));
        }
    };
    if (monitor.type == MonitorSetup::Type::Scpi) {
        refuseIf(monitor.query.trimmed().isEmpty(), Text::tr("it needs a query, such as MEAS:VOLT:DC?."));
        refuseIf(!monitor.min && !monitor.max && !monitor.tolerance && !monitor.tolerancePercent,
                 Text::tr("it needs limits (min, max) or a tolerance."));
        refuseIf(monitor.min.value_or(-kInfinity) > monitor.max.value_or(kInfinity),
                 Text::tr("its minimum is above its maximum."));
    } else if (monitor.type == MonitorSetup::Type::Serial) {
        refuseIf(monitor.pattern.isEmpty() && monitor.heartbeat.isEmpty(),
                 Text::tr("it needs a pattern or a heartbeat."));
        for (const QString& pattern : {monitor.pattern, monitor.heartbeat}) {
            refuseIf(!QRegularExpression(pattern).isValid(),
                     Text::tr("\"%1\" is not a regular expression.").arg(pattern));
        }
    } else if (monitor.type == MonitorSetup::Type::Program) {
        refuseIf(monitor.command.value(0).isEmpty(), Text::tr("it needs a program."));
    }
}

void checkImmunitySettings(const ImmunitySettings& settings) {
    const PowerSettings& power = settings.power;
    if (power.minDbm > power.maxDbm) {
        throw InputError(Text::tr("The lowest power (min_dbm, %1 dBm) is above the highest (max_dbm, %2 dBm).")
                             .arg(formatNumber(power.minDbm), formatNumber(power.maxDbm)));
    }
    if (power.maxStepDb < power.resolutionDb) {
        throw InputError(Text::tr("The largest step (max_step_db) is smaller than the resolution (resolution_db)."));
    }
    if (settings.modulation.type == Modulation::Type::Pulse &&
        settings.modulation.widthUs >= settings.modulation.periodUs) {
        throw InputError(Text::tr("The pulse's width must be less than its period."));
    }
    if (settings.monitors.empty()) {
        throw InputError(Text::tr("A threshold scan needs a monitor, to tell when the device fails."));
    }
    std::ranges::for_each(settings.monitors, checkMonitor);
}

QString describe(const Modulation& modulation) {
    if (modulation.type == Modulation::Type::Pulse) {
        return Text::tr("pulses of %1 µs every %2 µs")
            .arg(formatNumber(modulation.widthUs), formatNumber(modulation.periodUs));
    }
    return modulation.type == Modulation::Type::Am ? Text::tr("80 % AM at 1 kHz, peak level kept") : Text::tr("CW");
}

QString describe(const MonitorSetup& monitor) {
    QStringList rules;
    const auto addIf = [&](const std::optional<double>& value, const QString& rule) {
        if (value) {
            rules << rule.arg(formatNumber(*value));
        }
    };
    addIf(monitor.min, Text::tr("at least %1"));
    addIf(monitor.max, Text::tr("at most %1"));
    addIf(monitor.tolerance, Text::tr("within %1 of its undisturbed value"));
    addIf(monitor.tolerancePercent, Text::tr("within %1 % of its undisturbed value"));
    if (!monitor.pattern.isEmpty()) {
        rules << Text::tr("no line like \"%1\"").arg(monitor.pattern);
    }
    if (!monitor.heartbeat.isEmpty()) {
        rules << Text::tr("\"%1\" at least every %2 ms").arg(monitor.heartbeat, formatNumber(monitor.heartbeatMs));
    }
    const QStringList sources{monitor.query, Text::tr("serial port"), monitor.command.join(' '),
                              Text::tr("the operator's key")};
    return Text::tr("%1: %2").arg(monitor.name, (QStringList{nameOf(monitor.type, sources)} + rules).join(", "));
}

} // namespace nearscan
