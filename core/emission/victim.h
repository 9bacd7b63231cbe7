#pragma once

#include "base/task.h"
#include "emission/dipole_model.h"

namespace nearscan {

/// A straight wire over the model's ground, with a riser down to a load at each end. In SI units.
struct Victim {
    Vec3 from;
    Vec3 to;
    double height = 0;
    double diameter = 0;
    std::array<double, 2> loads{};
};

/// A load may be "open" or "short".
Victim readVictim(const JsonReader& json);

inline const QStringList kFormulationNames{"taylor", "agrawal", "rachidi"};
using EndVoltages = std::array<Complex, 2>;

/// By each of the three formulations, which differ by their quadrature only.
/// Throws InputError for a model in free space, and for a wire through the box.
std::array<EndVoltages, 3> couple(const DipoleModel& model, std::size_t frequency, const Victim& victim,
                                  const Task& task = {});

} // namespace nearscan
