#pragma once

#include "files/json_reader.h"
#include "maps/findings.h"

namespace nearscan {

/// A probe's scans at 0° and at 90° over a known source, and that source's true field.
struct ProbeReference {
    std::array<GridMap, 2> scans;
    std::array<GridMap, 3> field;
};

/// What is known of how a probe responds to each wavenumber. It is kept in the probe's file.
struct SpatialResponse {
    std::array<ProbeReference, 2> references;
    bool magnetic = true;
};

QJsonObject toJson(const SpatialResponse& response);
SpatialResponse readSpatialResponse(const JsonReader& json);

struct CompensationSettings {
    std::optional<double> damping; ///< as a share of the largest spectral value; absent: from the noise
    double rise = 0;               ///< to another height, in m
};

/// The true field at one frequency, from a device's scans at 0° and 90° on the references' grid: Shi 2005.
/// Throws InputError if the references are not independent.
std::array<std::vector<Complex>, 3> compensate(const SpatialResponse& response, const std::array<GridMap, 2>& scans,
                                               std::size_t frequency, CompensationSettings& settings);

struct Compensation {
    MapData field; ///< with three components
    std::optional<SpatialResponse> response;
    Findings findings;
};

/// A job with `references` or `probe`, and `scan`; or with `field`, a map to move or to complete. Throws InputError.
Compensation runCompensation(const JsonReader& job, const Task& task = {});

} // namespace nearscan
