#pragma once

#include "files/json_reader.h"
#include "immunity/deconvolution.h"
#include "maps/findings.h"
#include "project/scan_reader.h"

namespace nearscan {

/// How a device responds to the field at each place of its board, and so to any source: Boyer 2019.
class ReceivingCharacteristic {
public:
    /// From a job's three to six complex scans, at those of its frequencies that are wanted, or at all. Throws
    /// InputError.
    explicit ReceivingCharacteristic(const JsonReader& job, std::vector<double> wanted = {}, const Task& task = {});

    /// Its grid and its frequencies.
    [[nodiscard]] const GridMap& grid() const { return m_grid; }
    [[nodiscard]] const Deconvolved& at(std::size_t frequency) const { return m_results[frequency]; }
    [[nodiscard]] const Findings& caveats() const { return m_caveats; }

    [[nodiscard]] Complex toWave(std::size_t frequency, const PlaneWave& wave) const;
    /// The map that a dipole of unit moment gives at this height above the trace.
    [[nodiscard]] std::vector<Complex> toDipole(std::size_t frequency, Component dipole, double height) const;
    /// To a map of Ez, Hx and Hy at the bare board, at each frequency that it shares; NaN at the others.
    [[nodiscard]] std::vector<Complex> toField(const MapData& field) const;

private:
    Board m_board;
    GridMap m_grid;
    std::vector<Deconvolved> m_results;
    Findings m_caveats;
};

/// The maps, the pattern and the worst direction, and what the job's `source` and `field` ask for.
Findings findingsOf(const ReceivingCharacteristic& characteristic, const JsonReader& job, const Task& task = {});

} // namespace nearscan
