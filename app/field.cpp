#include "base/numbers.h"
#include "commands.h"
#include "fields/field_table.h"
#include "fields/line.h"
#include "files/csv_writer.h"
#include "jobs/structure_json.h"

#include <algorithm>

namespace nearscan {

int fieldCommand(const Invocation& call) {
    const FieldJob job = readFieldJob(call.arguments(1).front());
    call.checkOut({"csv"});
    const double limit =
        modelLimit(job.structure, modelFor(job.structure, job.model), std::ranges::max(job.points, {}, &Vec3::z).z);
    printWarnings(listIf(std::ranges::max(job.frequencies) > limit,
                         Text::tr("The field model holds up to %1 here.").arg(formatFrequency(limit))));
    const FieldTable table{job.frequencies, job.points, computeFields(job, call.task())};
    call.output({"csv"}, [&](QIODevice& device) { writeCsv(table, device); });
    return 0;
}

int lineCommand(const Invocation& call) {
    const JsonReader json = JsonReader::open(call.arguments(1).front());
    const Structure line = withNetworksRead(readStructure(json.has("structure") ? json.object("structure") : json));
    if (!line.isLine()) {
        json.fail("type", Text::tr("only a microstrip and a wire are lines."));
    }
    const LineParameters still = lineParameters(line);
    const MeasuredLine values = line.measured.value_or(MeasuredLine{still.zc, {0}, {still.epsEff}, {0}});
    call.output({"csv"}, [&](QIODevice& device) {
        CsvWriter csv(device, {"f_hz", "zc_ohm", "eps_eff", "loss_db_per_m"});
        for (std::size_t f = 0; f < values.frequencies.size(); ++f) {
            csv.add(
                std::array{values.frequencies[f], values.zc, values.epsEff[f], kDbPerNeper * values.attenuation[f]});
            csv.endRow();
        }
        csv.flush();
    });
    return 0;
}

} // namespace nearscan
