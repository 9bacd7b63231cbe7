#pragma once

#include "fields/field.h"
#include "fields/structure.h"

// The quasi-static fields of Boyer 2021, with the corrections listed in docs/methods.md. Points must have z > 0.
namespace nearscan {

Vec3 electricFieldPerVolt(const Structure& structure, Vec3 point);
Vec3 magneticFieldPerAmpere(const Structure& structure, Vec3 point);

/// The mean of `field` over a disc round `centre` that is normal to the sensor's component.
double meanOverDisc(const Sensor& sensor, Vec3 centre, const std::function<double(Vec3)>& field);

/// What the sensor sees per volt or per ampere.
double staticReading(const Structure& structure, const Sensor& sensor, Vec3 centre);

/// ΔL of section III.C: the length of line that makes the field at height z.
double dominantLength(const Structure& structure, double z);

/// The term (52), which multiplies the field of a microstrip. It is 1 for other structures: the lumped ones carry no
/// wave, and the field of a line in air is exactly the static one.
double sincTerm(const Structure& structure, double dominantLength, double frequency);

Field closedFormField(const Structure& structure, double frequency, Vec3 point);

/// The frequency up to which these forms hold at height z: dispersion (4), the reactive region (10), ΔL < λ/10.
double closedFormLimit(const Structure& structure, double z);

} // namespace nearscan
