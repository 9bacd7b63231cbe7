#include "report/report.h"

#include "base/numbers.h"
#include "commands.h"
#include "files/probe_file.h"
#include "project/import.h"
#include "report/sections.h"

namespace nearscan {

namespace {

ReportOptions optionsOf(const Invocation& call) {
    ReportOptions options = ReportOptions::remembered();
    for (const auto& [name, value] :
         {std::pair("lab", &options.lab), {"logo", &options.logoFile}, {"operator", &options.operatorName}}) {
        *value = call.has(name) ? call.option(name) : *value;
    }
    if (call.has("device")) {
        options.device = call.option("device");
    }
    if (const QString paper = call.option("paper").toLower(); call.has("paper")) {
        if (paper != "a4" && paper != "letter") {
            throw InputError(Text::tr("--paper is A4 or Letter."));
        }
        options.letter = paper == "letter";
    }
    std::vector<double> frequencies;
    for (const QString& text : call.options("frequency")) {
        frequencies.push_back(frequencyOf(text));
        options.frequencies = frequencies;
    }
    return options;
}

} // namespace

int reportCommand(const Invocation& call) {
    const QString path = call.arguments(1).front();
    const QString out = call.required("out");
    call.checkOut({"pdf"});
    const ReportOptions options = optionsOf(call);
    const auto write = [&](const ReportContent& content) {
        Report(content, options.letter).writePdf(out, call.task());
    };
    if (kindOfFile(path) == FileKind::Probe) {
        write(certificateOf(readProbeFile(path), options));
    } else {
        withProject(path, call, [&](const Project& project) { write(reportOf(project, options, call.task())); });
    }
    return 0;
}

} // namespace nearscan
