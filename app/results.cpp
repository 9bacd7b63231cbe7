#include "base/numbers.h"
#include "commands.h"
#include "files/map_files.h"
#include "project/analysis.h"
#include "project/project.h"
#include "scpi/scpi_session.h"

namespace nearscan {

ExportOptions exportOptionsOf(const Invocation& call) {
    ExportOptions options;
    if (call.has("separator")) {
        const std::map<QString, char> separators{{",", ','},         {"comma", ','}, {";", ';'},
                                                 {"semicolon", ';'}, {"\t", '\t'},   {"tab", '\t'}};
        const auto found = separators.find(call.option("separator").toLower());
        if (found == separators.end()) {
            throw InputError(
                Text::tr("\"%1\" is not one of: %2.").arg(call.option("separator"), "comma, semicolon, tab"));
        }
        options.separator = found->second;
    }
    if (call.has("at")) {
        const auto numbers = parseNumberList(call.option("at").toLatin1());
        if (numbers.size() != 2 && numbers.size() != 3) {
            throw InputError(Text::tr("--at takes x and y in mm, and perhaps z, such as 12,30."));
        }
        options.placeMm = {numbers[0], numbers[1], numbers.size() == 3 ? numbers[2] : kNaN};
    }
    if (call.has("frequency")) {
        options.frequency = frequencyOf(call.option("frequency"));
    }
    options.component = call.has("component") ? call.option("component") : QString();
    return options;
}

double frequencyOf(const QString& option) {
    const auto frequency = parseQuantity(option, Quantity::Frequency);
    if (!frequency) {
        throw InputError(Text::tr("--%1: \"%2\" is not a number.").arg("frequency", option));
    }
    return *frequency;
}

void outputMap(const Invocation& call, const MapData& map, bool withZ) {
    const ExportOptions options = exportOptionsOf(call);
    call.checkOut(kMapSuffixes);
    if (call.has("out") && call.outSuffix() != "csv") {
        printWarnings(exportMap(map, call.option("out"), options));
        return;
    }
    call.output({"csv"}, [&](QIODevice& device) { writeCsv(map, device, options.separator, withZ); });
}

bool keepIfAsked(const Invocation& call, Method method, const JsonReader& job) {
    if (call.outSuffix() != "nearscan") {
        return false;
    }
    call.checkOut({"nearscan"});
    const AnalysisRun run = runAnalysis(method, job, call.task());
    Project project(call.option("out"), Project::Mode::Write);
    keep(run, project, call.task());
    printWarnings(run.analysis.findings.warnings);
    printLine(run.analysis.findings.answer + ' ' + run.analysis.findings.trust);
    return true;
}

} // namespace nearscan
