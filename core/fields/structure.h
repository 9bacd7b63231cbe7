#pragma once

#include "base/maths.h"

#include <QString>

#include <optional>

namespace nearscan {

enum class StructureType { Microstrip, Wire, Loop, Island, Via };

/// Line parameters taken from S-parameters.
struct MeasuredLine {
    double zc = 0;
    std::vector<double> frequencies;
    std::vector<double> epsEff;
    std::vector<double> attenuation; ///< Np/m
};

/// A calibration structure, in SI units. It lies along x at z = 0, centred, with port 1 at x = -length/2 and its
/// ground at z = -height. What is optional comes from the geometry when it is absent.
struct Structure {
    StructureType type = StructureType::Microstrip;
    double length = 0;
    double width = 0;
    double height = 0;
    double diameter = 0;
    double epsR = 1;
    double lossTangent = 0;
    double load = kPortOhm;
    std::optional<double> zc;
    std::optional<double> epsEff;
    std::optional<double> inductance;  ///< of a loop
    std::optional<double> capacitance; ///< of an island or a via; across the load of a line
    QString networkFile;               ///< the structure's own S-parameters
    QString secondNetworkFile;         ///< those of the same line at `secondLength`
    double secondLength = 0;
    std::optional<MeasuredLine> measured; ///< from those files

    [[nodiscard]] bool isLine() const { return type == StructureType::Microstrip || type == StructureType::Wire; }
};

QString typeName(StructureType type);
/// The type and the dimensions, for people.
QString describe(const Structure& structure);

} // namespace nearscan
