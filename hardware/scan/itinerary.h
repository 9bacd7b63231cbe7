#pragma once

#include "project/project.h"
#include "scan/scan_path.h"

namespace nearscan {

/// The points of a scan in the order of measuring. An adaptive scan learns them round by round, from nothing but the
/// points that are stored, so that a resumed scan goes the same way.
class Itinerary {
public:
    /// Routes the whole grid without moving. Throws InputError if any of it cannot be done.
    Itinerary(const ScanJob& job, const Workspace& workspace);

    [[nodiscard]] std::size_t size() const { return m_size; }
    [[nodiscard]] double meanLegMm() const { return m_meanLegMm; }
    /// Fills in the grid, the domain and the count, and returns what the user should know.
    QStringList layOut(ScanInfo& scan) const;

    /// Point number `index`, with all those before it in the project.
    ScanPoint at(std::size_t index, const Project& project, const ScanInfo& scan, const Task& task);
    /// The one after the last that was asked for, if it is known yet.
    [[nodiscard]] std::optional<ScanPoint> after(std::size_t index) const;

private:
    void planRound(std::size_t index, const Project& project, const ScanInfo& scan, const Task& task);

    ScanJob m_job;
    Workspace m_workspace;
    std::vector<ScanPoint> m_grid;
    std::size_t m_size = 0;
    double m_meanLegMm = 0;
    std::size_t m_roundStart = 0;
    std::vector<ScanPoint> m_round;
};

} // namespace nearscan
