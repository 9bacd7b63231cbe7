#pragma once

#include <array>
#include <cmath>
#include <complex>
#include <functional>
#include <limits>
#include <numbers>
#include <span>
#include <vector>

namespace nearscan {

using Complex = std::complex<double>;

inline constexpr double kPi = std::numbers::pi;
inline constexpr Complex kJ{0, 1};
inline constexpr double kNaN = std::numeric_limits<double>::quiet_NaN();
inline constexpr double kInfinity = std::numeric_limits<double>::infinity();
inline constexpr double kLightSpeed = 299'792'458.0;
inline constexpr double kMu0 = 1.25663706212e-6;
inline constexpr double kEps0 = 1 / (kMu0 * kLightSpeed * kLightSpeed);
inline constexpr double kEta0 = kMu0 * kLightSpeed;
inline constexpr double kPortOhm = 50;
inline constexpr double kMillimetre = 1e-3;
inline constexpr double kDegree = kPi / 180;
inline constexpr double kDbPerNeper = 20 / std::numbers::ln10;

struct Vec3 {
    double x = 0;
    double y = 0;
    double z = 0;

    friend Vec3 operator+(Vec3 a, Vec3 b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
    friend Vec3 operator-(Vec3 a, Vec3 b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
    friend Vec3 operator*(double factor, Vec3 a) { return {factor * a.x, factor * a.y, factor * a.z}; }
    friend bool operator==(Vec3, Vec3) = default;
    [[nodiscard]] double length() const { return std::sqrt(x * x + y * y + z * z); }
    [[nodiscard]] double operator[](std::size_t axis) const { return std::array{x, y, z}.at(axis); }
};

struct Interval {
    double low = 0;
    double high = 0;

    [[nodiscard]] bool contains(double value) const { return value >= low && value <= high; }
    [[nodiscard]] double size() const { return high - low; }
    [[nodiscard]] Interval widened(double margin) const { return {low - margin, high + margin}; }
    friend bool operator==(Interval, Interval) = default;
};

inline double square(double value) {
    return value * value;
}

/// 20 log10 of the magnitude; -400 dB for zero, so that sums stay finite.
inline double toDb(Complex amplitude) {
    return kDbPerNeper / 2 * std::log(std::max(square(amplitude.real()) + square(amplitude.imag()), 1e-40));
}

inline double fromDb(double db) {
    return std::exp(db / kDbPerNeper);
}

inline double angularFrequency(double frequency) {
    return 2 * kPi * frequency;
}

inline double wavenumber(double frequency) {
    return angularFrequency(frequency) / kLightSpeed;
}

struct QuadratureNode {
    double position = 0;
    double weight = 0;
};

/// The 8-point Gauss-Legendre rule on each of `panels` equal parts of the range.
std::vector<QuadratureNode> gaussPanels(Interval range, int panels);

std::vector<double> linearSpace(Interval range, std::size_t count);
std::vector<double> logSpace(Interval range, std::size_t count);

/// Linear between the ascending `xs`, constant beyond them.
double interpolate(std::span<const double> xs, std::span<const double> ys, double x);

/// Index of the element of the ascending `xs` that is nearest to x.
std::size_t nearestIndex(std::span<const double> xs, double x);

/// Removes jumps of more than half a turn between neighbours.
std::vector<double> unwrapped(std::vector<double> radians);

/// NaN of nothing.
double median(std::vector<double> values);

/// Golden-section search, for a function with one minimum in the range.
double minimise(const std::function<double(double)>& cost, Interval range, double tolerance);

} // namespace nearscan
