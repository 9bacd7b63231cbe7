#pragma once

#include "bench/scan_driver.h"
#include "plots/map_scene.h"
#include "wizards/wizard.h"

namespace nearscan {

/// What the pages of the scan wizard share.
struct ScanDraft {
    enum class Step { Kind, Zero, Where, Sweep, Emission, Power, Monitors, Summary };

    BenchControl& bench;
    ScanDriver& driver;
    ScanJob job;
    bool given = false; ///< the job is one to start from, in place of what was entered last time
    MapScene backdrop;
    QString project;
};

Page* makeScanKindPage(ScanDraft& draft);
Page* makeBoardZeroPage(ScanDraft& draft);
Page* makeAreaPage(ScanDraft& draft);
Page* makeVnaSweepPage(ScanDraft& draft);
Page* makeEmissionPage(ScanDraft& draft);
Page* makePowerPage(ScanDraft& draft);
Page* makeMonitorsPage(ScanDraft& draft);
Page* makeScanSummaryPage(ScanDraft& draft);

/// "341 points, about 2 min, 1.1 MB".
QString costOf(const ScanJob& job);

} // namespace nearscan
