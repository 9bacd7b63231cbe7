#include "commands.h"
#include "files/number_table.h"
#include "files/probe_file.h"
#include "files/touchstone.h"
#include "files/touchstone_writer.h"
#include "plots/project_pictures.h"
#include "project/import.h"
#include "project/scan_export.h"
#include "project/scan_reader.h"

#include <QTemporaryDir>

namespace nearscan {

namespace {

void writeNetwork(const Network& network, QIODevice& device, char separator) {
    QStringList header{"f_hz"};
    for (std::size_t from = 1; from <= network.ports; ++from) {
        for (std::size_t to = 1; to <= network.ports; ++to) {
            const QString name = QString(network.ports > 9 ? "s%1_%2" : "s%1%2").arg(to).arg(from);
            header << name + "_re" << name + "_im";
        }
    }
    CsvWriter csv(device, header, separator);
    for (std::size_t f = 0; f < network.frequencies.size(); ++f) {
        csv.add(network.frequencies[f]);
        for (std::size_t entry = 0; entry < network.ports * network.ports; ++entry) {
            const Complex value = network.s(f, entry % network.ports, entry / network.ports);
            csv.add(std::array{value.real(), value.imag()});
        }
        csv.endRow();
    }
    csv.flush();
}

void writeTrace(const Trace& trace, QIODevice& device, char separator) {
    QStringList header{"f_hz", "value"};
    while (header.size() <= std::ssize(trace.columns)) {
        header << "value" + QString::number(header.size());
    }
    CsvWriter csv(device, header, separator);
    for (std::size_t f = 0; f < trace.frequencies.size(); ++f) {
        csv.add(trace.frequencies[f]);
        for (const auto& column : trace.columns) {
            csv.add(column[f]);
        }
        csv.endRow();
    }
    csv.flush();
}

QStringList columnsOf(const Invocation& call) {
    return call.has("columns") ? call.option("columns").split(',') : QStringList();
}

void convertProject(const Invocation& call, const Project& project) {
    if (call.outSuffix() == "nearscan") {
        project.saveCopy(call.option("out"));
        return;
    }
    const ScanInfo scan = project.scanNamed(call.option("scan"));
    printWarnings(caveats(scan, project.points(scan)));
    if (call.has("out") && call.outSuffix() != "csv") {
        outputMap(call, mapWithPicture(project, scan, call.task()), true);
        return;
    }
    call.output({"csv"}, [&](QIODevice& device) {
        writeCsv(project, scan, device, call.task(), exportOptionsOf(call).separator);
    });
}

} // namespace

void withProject(const QString& path, const Invocation& call, const std::function<void(const Project&)>& use) {
    if (kindOfFile(path) == FileKind::Project) {
        use(Project(path, Project::Mode::Read));
        return;
    }
    const QTemporaryDir folder;
    Project project(folder.filePath("import.nearscan"), Project::Mode::Write);
    importInto(project, path, columnsOf(call), call.task());
    use(project);
}

int convertCommand(const Invocation& call) {
    const QString path = call.arguments(1).front();
    const FileKind kind = kindOfFile(path);
    const char separator = exportOptionsOf(call).separator;
    if (kind == FileKind::Network) {
        const Network network = readTouchstone(path);
        const QString touchstone = 's' + QString::number(network.ports) + 'p';
        call.output({"csv", touchstone}, [&](QIODevice& device) {
            if (call.outSuffix() == touchstone) {
                device.write(toTouchstone(network));
            } else {
                writeNetwork(network, device, separator);
            }
        });
    } else if (kind == FileKind::Probe) {
        call.output({"csv"}, [probe = readProbeFile(path)](QIODevice& device) { writeCsv(probe, device); });
    } else if (kind == FileKind::Table && call.outSuffix() != "nearscan") {
        const auto content = readTraceOrMap(path, columnsOf(call));
        if (const auto* trace = std::get_if<Trace>(&content)) {
            printWarnings(trace->warnings +
                          listIf(!trace->frequencyUnitStated,
                                 Text::tr("%1 states no unit of frequency; hertz was assumed.").arg(path)));
            call.output({"csv"}, [&](QIODevice& device) { writeTrace(*trace, device, separator); });
        } else {
            printWarnings(std::get<MapData>(content).warnings);
            outputMap(call, std::get<MapData>(content), true);
        }
    } else {
        call.checkOut(kMapSuffixes + QStringList{"nearscan"});
        withProject(path, call, [&](const Project& project) { convertProject(call, project); });
    }
    return 0;
}

} // namespace nearscan
