#pragma once

#include "base/task.h"
#include "fields/field.h"
#include "fields/line.h"
#include "fields/strip_profile.h"

namespace nearscan {

/// The field of a microstrip from the exact Green's function of its grounded slab, along one vertical line.
/// The cost of a frequency grows as (length / clearance)², and hardly with the number of heights.
class LayeredField {
public:
    /// With a sensor of some radius (Hy or Hz), fields are the means over its disc, and only its component counts.
    /// Throws InputError if the lowest height is below leastClearance().
    LayeredField(Structure strip, double x, double y, std::vector<double> heights, double highestFrequency,
                 Sensor sensor = {});

    /// How near to the board the integral can be afforded.
    static double leastClearance(const Structure& strip, double x, double y);

    /// One field for each height. Safe to call from several threads.
    [[nodiscard]] std::vector<Field> at(double frequency, const Excitation& source, const Task& task = {}) const;

private:
    class Integrand;

    Structure m_strip;
    double m_x;
    double m_y;
    std::vector<double> m_heights;
    Sensor m_sensor;
    double m_clearance;
    StripProfile m_profile;
};

/// Above this the substrate guides waves of its own, or the strip carries a second mode.
double layeredLimit(const Structure& strip);

} // namespace nearscan
