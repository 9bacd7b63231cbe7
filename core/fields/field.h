#pragma once

#include "base/maths.h"

#include <QStringList>

#include <array>

namespace nearscan {

enum class Component { Ex, Ey, Ez, Hx, Hy, Hz };
inline const QStringList kComponentNames{"Ex", "Ey", "Ez", "Hx", "Hy", "Hz"};

inline bool isMagnetic(Component component) {
    return component >= Component::Hx;
}

inline std::size_t axisOf(Component component) {
    return static_cast<std::size_t>(component) % 3;
}

/// What a probe of this component sees after a quarter turn.
inline Component turnedAboutZ(Component component) {
    constexpr std::array kTurned{Component::Ey, Component::Ex, Component::Ez,
                                 Component::Hy, Component::Hx, Component::Hz};
    return kTurned.at(static_cast<std::size_t>(component));
}

/// RMS phasors in V/m and A/m, in the order of Component. Time goes as exp(+jωt).
using Field = std::array<Complex, 6>;

/// What a probe responds to: one component, as the mean over a disc normal to it.
struct Sensor {
    Component component = Component::Hy;
    double radius = 0; ///< 0 for a point

    /// How far the disc reaches below its centre.
    [[nodiscard]] double depth() const { return axisOf(component) == 2 ? 0 : radius; }
};

} // namespace nearscan
