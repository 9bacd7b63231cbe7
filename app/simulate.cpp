#include "base/numbers.h"
#include "commands.h"
#include "jobs/structure_json.h"
#include "simulator/settings_device.h"
#include "simulator/simulated_bench.h"

#include <QJsonDocument>

namespace nearscan {

int simulateCommand(const Invocation& call) {
    std::ignore = call.arguments(0);
    SimulatorOptions options{.timeScale =
                                 call.has("time-scale") ? std::clamp(call.number("time-scale"), 0.0, 100.0) : 0};
    for (const auto& [name, model] : {std::pair("vna", &options.vna),
                                      {"analyser", &options.analyser},
                                      {"generator", &options.generator},
                                      {"meter", &options.meter},
                                      {"table", &options.table}}) {
        *model = call.has(name) ? call.option(name).toLower() : *model;
    }
    SimulatedBench bench(options);
    for (const QString& fault : call.options("fault")) {
        const QString name = fault.section(':', 0, 0);
        requireModel(name, kFaultNames);
        bench.faults().arm(static_cast<Fault>(kFaultNames.indexOf(name)), FaultPlan::kAlways, 0,
                           parseNumber(fault.section(':', 1).toStdString()).value_or(1));
    }
    const DeviceWiring& device = bench.device();
    printLine(QJsonDocument(toJson(bench.bench()).toObject()).toJson(QJsonDocument::Compact));
    printLine(QJsonDocument(QJsonObject{{"board_origin_mm", toJson(kDemoBoardOriginMm)},
                                        {"line_origin_mm", toJson(structureOriginMm(0))},
                                        {"line", toJson(demoCalibrationLine())},
                                        {"voltmeter", device.voltmeter.address},
                                        {"supply", device.supply.address},
                                        {"console", device.console.address}})
                  .toJson(QJsonDocument::Compact));
    for (const Task task = call.task(); !task.stop.stop_requested();) {
        QThread::msleep(20);
    }
    return kExitInterrupted;
}

} // namespace nearscan
