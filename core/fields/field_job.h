#pragma once

#include "base/task.h"
#include "fields/field.h"
#include "fields/structure.h"

namespace nearscan {

enum class FieldModel { ClosedForm, Layered };
inline const QStringList kFieldModelNames{"closed-form", "layered"};

/// The model asked for, or else the most exact one. Only a microstrip has a layered model.
FieldModel modelFor(const Structure& structure, std::optional<FieldModel> wanted);

struct FieldJob {
    Structure structure;
    std::optional<FieldModel> model;
    std::vector<double> frequencies;
    std::vector<Vec3> points; ///< m
};

/// For a forward wave of 1 V on 50 Ω: a field for each point, for each frequency.
std::vector<std::vector<Field>> computeFields(const FieldJob& job, const Task& task = {});

/// The frequency up to which the model holds at height z.
double modelLimit(const Structure& structure, FieldModel model, double z);

} // namespace nearscan
