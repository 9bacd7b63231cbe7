#include "fields/field_job.h"

#include "fields/closed_form.h"
#include "fields/layered.h"

#include <algorithm>
#include <map>

namespace nearscan {

FieldModel modelFor(const Structure& structure, std::optional<FieldModel> wanted) {
    return structure.type == StructureType::Microstrip ? wanted.value_or(FieldModel::Layered) : FieldModel::ClosedForm;
}

std::vector<std::vector<Field>> computeFields(const FieldJob& job, const Task& task) {
    std::vector fields(job.frequencies.size(), std::vector<Field>(job.points.size()));
    if (modelFor(job.structure, job.model) == FieldModel::ClosedForm) {
        parallelFor(job.points.size(), task, [&](std::size_t point) {
            for (std::size_t i = 0; i < fields.size(); ++i) {
                fields[i][point] = closedFormField(job.structure, job.frequencies[i], job.points[point]);
            }
        });
        return fields;
    }
    std::map<std::pair<double, double>, std::vector<std::size_t>> verticals;
    for (std::size_t point = 0; point < job.points.size(); ++point) {
        verticals[{job.points[point].x, job.points[point].y}].push_back(point);
    }
    std::size_t done = 0;
    for (const auto& vertical : verticals) {
        const auto& members = vertical.second;
        std::vector<double> heights(members.size());
        std::ranges::transform(members, heights.begin(), [&](std::size_t point) { return job.points[point].z; });
        const LayeredField layered(job.structure, vertical.first.first, vertical.first.second, heights,
                                   std::ranges::max(job.frequencies));
        parallelFor(fields.size(), task.part(done++, verticals.size()), [&](std::size_t i) {
            const double frequency = job.frequencies[i];
            const auto column = layered.at(frequency, excitation(job.structure, frequency, Dispersion::Included), task);
            for (std::size_t k = 0; k < members.size(); ++k) {
                fields[i][members[k]] = column[k];
            }
        });
    }
    return fields;
}

double modelLimit(const Structure& structure, FieldModel model, double z) {
    return model == FieldModel::Layered ? layeredLimit(structure) : closedFormLimit(structure, z);
}

} // namespace nearscan
