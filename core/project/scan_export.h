#pragma once

#include "project/project.h"

#include <QIODevice>

namespace nearscan {

/// Gets a point and its readings, which are empty if it is unmeasured.
using CellVisitor = std::function<void(const ScanPoint& point, std::span<const double> readings, bool interpolated)>;

/// The measured points in their order, then the other cells of the scan's domain.
void visitCells(const Project& project, const ScanInfo& scan, const CellVisitor& visitor, const Task& task = {});

/// The columns of docs/commands.md.
void writeCsv(const Project& project, const ScanInfo& scan, QIODevice& device, const Task& task = {},
              char separator = ',');

/// Adds the root sum of squares of scans of different components on one grid, such as Hx and Hy, as a new scan.
/// Throws InputError if they do not go together.
ScanInfo combineComponents(Project& project, std::span<const ScanInfo> scans, const Task& task = {});

} // namespace nearscan
