#pragma once

#include "files/json_reader.h"
#include "jobs/gain_table.h"

namespace nearscan {

/// How to reach an instrument.
struct Connection {
    QString address; ///< a VISA name
    QString profile; ///< empty: chosen by what the instrument says that it is
    QString adapter; ///< the VISA name of the Prologix adapter that a GPIB address is behind
    int baud = 115200;
    int timeoutMs = 3000;

    friend bool operator==(const Connection&, const Connection&) = default;
};

struct Box {
    Interval x;
    Interval y;
    Interval z;

    [[nodiscard]] bool contains(Vec3 p) const { return x.contains(p.x) && y.contains(p.y) && z.contains(p.z); }
    friend bool operator==(const Box&, const Box&) = default;
};

/// What the table carries: a tip, under a wider holder.
struct ProbeShape {
    double tipRadiusMm = 2;
    double holderRadiusMm = 10;
    double holderHeightMm = 30; ///< of its underside, above the tip

    friend bool operator==(const ProbeShape&, const ProbeShape&) = default;
};

struct TableSetup {
    Connection connection;
    double feedMmPerMin = 1200;
    double settleMs = 50;
    std::optional<bool> zHomesUp; ///< absent: true for GRBL, false for Marlin
    std::optional<Box> travelMm;  ///< in machine coordinates; absent: what the controller says, if anything
    double clearanceMm = 5;       ///< above the board and its zones, on the way to the first point
    double minAltitudeMm = 0.1;
    ProbeShape shape;

    friend bool operator==(const TableSetup&, const TableSetup&) = default;
};

struct AnalyserSetup {
    Connection connection;
    GainTable preamplifierGain;
    GainTable cableLoss;
    friend bool operator==(const AnalyserSetup&, const AnalyserSetup&) = default;
};

/// The generator feeds an amplifier, then the meter's coupler, then a cable to the probe.
struct GeneratorSetup {
    Connection connection;
    GainTable amplifierGain;
    GainTable cableLoss;
    std::optional<double> maxForwardDbm; ///< at the modulation's peak, after the amplifier
    friend bool operator==(const GeneratorSetup&, const GeneratorSetup&) = default;
};

struct MeterSetup {
    Connection connection;
    GainTable coupler; ///< by which the meter reads less than the forward power
    friend bool operator==(const MeterSetup&, const MeterSetup&) = default;
};

/// An instrument without an address is not there.
struct Bench {
    QString name;
    bool simulated = false; ///< started inside the program, which fills in the addresses
    Connection vna;
    AnalyserSetup analyser;
    GeneratorSetup generator;
    MeterSetup meter;
    TableSetup table;

    friend bool operator==(const Bench&, const Bench&) = default;
};

inline const QStringList kConnectionKeys{"address", "profile", "adapter", "baud", "timeout_ms"};
Connection readConnection(const JsonReader& json, bool needsAddress = true);
QJsonObject toJson(const Connection& connection);

Bench readBench(const JsonReader& json);
/// The `bench` of a job: an object, "simulated", or the path of a file.
Bench readBenchOf(const JsonReader& job);
QJsonValue toJson(const Bench& bench);

struct SweepSettings {
    double startHz = 1e7;
    double stopHz = 3e9;
    int points = 201;
    double powerDbm = 0;
    double ifbwHz = 1000;
    bool logarithmic = false;

    [[nodiscard]] std::vector<double> frequencies() const;
    /// A rule of thumb: each point takes a little longer than the inverse of the bandwidth.
    [[nodiscard]] double seconds() const { return points * (1.2 / ifbwHz + 5e-5); }
};

inline constexpr Interval kPowerRangeDbm{-100, 30};
inline constexpr Interval kBandwidthRangeHz{1, 1e8};

/// Only start_hz, stop_hz and points, from an object that may also have the other keys.
SweepSettings readSweepRange(const JsonReader& json, const QStringList& otherKeys);
SweepSettings readSweepSettings(const JsonReader& json);
QJsonObject toJson(const SweepSettings& sweep);

} // namespace nearscan
