#pragma once

#include "maps/scan.h"

namespace nearscan {

/// Asks for a format, and for what that format needs, then for the file.
void exportScan(QWidget* parent, const QString& projectPath, const ScanInfo& scan,
                const std::function<void(const QString&)>& tell);

} // namespace nearscan
