#include "fields/dipoles.h"

#include <algorithm>

namespace nearscan {
namespace {

/// The static field of a unit dipole along `axis`, at `offset` from it.
Vec3 dipoleField(Vec3 axis, Vec3 offset) {
    const double r = offset.length();
    const double along = axis.x * offset.x + axis.y * offset.y + axis.z * offset.z;
    return 1 / (4 * kPi * r * r * r) * (3 * along / (r * r) * offset - axis);
}

/// Neumann's integral over both rims, divided by μ0 and both areas.
double loopCoupling(bool coaxial, double firstRadius, double secondRadius, double distance) {
    constexpr int kSteps = 96;
    std::vector<Complex> rim(kSteps);
    for (std::size_t i = 0; i < rim.size(); ++i) {
        rim[i] = std::polar(1.0, 2 * kPi * (static_cast<double>(i) + 0.5) / kSteps);
    }
    double sum = 0;
    for (const Complex first : rim) {
        for (const Complex second : rim) {
            const Complex gap = firstRadius * first - secondRadius * second;
            const Vec3 between = Vec3{gap.real(), gap.imag(), 0} + (coaxial ? Vec3{0, 0, distance} : Vec3{distance});
            sum += (first.real() * second.real() + first.imag() * second.imag()) / between.length();
        }
    }
    return sum / (kSteps * kSteps * kPi * firstRadius * secondRadius);
}

} // namespace

Complex dipoleScale(Component component, double frequency) {
    return isMagnetic(component) ? Complex(1) : 1.0 / (kJ * angularFrequency(frequency) * kEps0);
}

double facingCoupling(const Sensor& injector, double receiverRadius, double distance) {
    const bool onAxis = axisOf(injector.component) == 2;
    const double larger = std::max(injector.radius, receiverRadius);
    if (larger <= 0) {
        return (onAxis ? 2 : -1) / (4 * kPi * std::pow(distance, 3));
    }
    const double nearlyAPoint = larger / 100;
    return loopCoupling(onAxis, larger, std::max(std::min(injector.radius, receiverRadius), nearlyAPoint), distance);
}

Complex facingRetardation(Component component, double distance, double frequency) {
    const double kr = wavenumber(frequency) * distance;
    return Complex(axisOf(component) == 2 ? 1 : 1 - kr * kr, kr) * std::polar(1.0, -kr);
}

double fieldInSubstrate(Component component, const Board& board, double height, double side, double depth) {
    const Vec3 axis = axisOf(component) == 2 ? Vec3{0, 0, 1} : Vec3{1, 0, 0};
    // Whatever the dipole, its image in the ground adds to the coupling field as if it too lay above.
    const auto withImage = [&](double extra) {
        return dipoleField(axis, {side, 0, -(height + depth + extra)}) +
               dipoleField(axis, {side, 0, -(height - depth + 2 * board.thickness + extra)});
    };
    if (isMagnetic(component)) {
        return withImage(0).x;
    }
    const double k = (1 - board.epsR) / (1 + board.epsR);
    double sum = 0;
    double strength = 1 + k;
    for (int n = 0; std::abs(strength) > 1e-10; ++n) {
        sum += strength * withImage(2 * n * board.thickness).z;
        strength *= k;
    }
    return sum;
}

double peakFieldInBoard(Component component, const Board& board, double height) {
    const auto depths = gaussPanels({0, board.thickness}, 4);
    const auto negativeMean = [&](double side) {
        double sum = 0;
        for (const auto& [depth, weight] : depths) {
            sum += weight * fieldInSubstrate(component, board, height, side, depth);
        }
        return -std::abs(sum) / board.thickness;
    };
    const bool peaksBelow = isMagnetic(component) != (axisOf(component) == 2);
    return -negativeMean(peaksBelow ? 0 : minimise(negativeMean, {0, height + board.thickness}, height * 1e-4));
}

} // namespace nearscan
