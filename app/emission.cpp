#include "base/numbers.h"
#include "commands.h"
#include "emission/compensation.h"
#include "emission/source_model.h"
#include "emission/victim.h"
#include "files/csv_writer.h"
#include "files/map_files.h"
#include "project/analysis.h"

namespace nearscan {

namespace {

void fit(const Invocation& call) {
    const JsonReader job = JsonReader::open(call.arguments(2).back());
    if (keepIfAsked(call, Method::Dipoles, job)) {
        return;
    }
    const QString out = call.required("out");
    call.checkOut({"json"});
    const SourceModel source = fitSourceModel(job, call.task());
    printWarnings(source.measured.warnings + warningsAbout(source));
    writeJson(out, toJson(source.model));
    printLine("f_hz,face,component,error_percent");
    for (const FaceError& error : source.errors) {
        printLine(QStringList{formatNumber(error.frequency), error.face, nameOf(error.component, kComponentNames),
                              formatNumber(error.percent)}
                      .join(','));
    }
}

void printCoupling(const Invocation& call, const DipoleModel& model, const Victim& victim) {
    call.checkOut({"csv"});
    std::vector<std::array<EndVoltages, 3>> voltages(model.frequencies.size());
    for (std::size_t f = 0; f < voltages.size(); ++f) {
        voltages[f] = couple(model, f, victim, call.task().part(f, voltages.size()));
    }
    call.output({"csv"}, [&](QIODevice& device) {
        CsvWriter csv(device, QStringList{"f_hz", "formulation", "v1_re", "v1_im", "v2_re", "v2_im"} +
                                  listIf(model.simulated, "simulated"));
        for (std::size_t row = 0; row < 3 * voltages.size(); ++row) {
            const auto [first, second] = voltages[row / 3][row % 3];
            csv.add(model.frequencies[row / 3]);
            csv.addText(nameOf(row % 3, kFormulationNames));
            csv.add(std::array{first.real(), first.imag(), second.real(), second.imag()});
            csv.add(std::vector<double>(model.simulated ? 1 : 0, 1));
            csv.endRow();
        }
        csv.flush();
    });
}

} // namespace

int compensateCommand(const Invocation& call) {
    const JsonReader job = JsonReader::open(call.arguments(1).front());
    if (!call.has("keep-with") && keepIfAsked(call, Method::Compensate, job)) {
        return 0;
    }
    call.checkOut(kMapSuffixes);
    const Compensation result = runCompensation(job, call.task());
    printWarnings(result.findings.warnings);
    if (call.has("keep-with") && result.response) {
        keepWithProbe(toJson(*result.response), call.option("keep-with"));
    }
    outputMap(call, result.field, false);
    return 0;
}

int dipolesCommand(const Invocation& call) {
    const QString action = call.firstArgument();
    if (action == "fit") {
        fit(call);
        return 0;
    }
    if (action != "field" && action != "couple") {
        throw InputError(Text::tr("\"%1\" is not one of: %2.").arg(action, "fit, field, couple"));
    }
    const QStringList arguments = call.arguments(3);
    const DipoleModel model = readDipoleModel(JsonReader::open(arguments[1]));
    if (action == "couple") {
        printCoupling(call, model, readVictim(JsonReader::open(arguments[2])));
        return 0;
    }
    call.checkOut({"csv"});
    call.output({"csv"}, [field = fieldAtPoints(model, arguments[2], call.task())](QIODevice& device) {
        writeCsv(field, device);
    });
    return 0;
}

} // namespace nearscan
