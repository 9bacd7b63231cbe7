#pragma once

#include "calibration/calibrate.h"
#include "wizards/wizard.h"

namespace nearscan {

/// What the pages of the calibration wizard share.
struct CalibrationDraft {
    enum class Step { ProbeKind, Structures, Receiver, Source, Files, BenchSweep, Zero, Measure, Result, Save };

    BenchControl& bench;
    CalibrationJob job;
    bool onBench = false;
    std::optional<Probe> probe;
};

Page* makeProbeKindPage(CalibrationDraft& draft);
Page* makeStructuresPage(CalibrationDraft& draft);
Page* makeReceiverPage(CalibrationDraft& draft);
Page* makeSourcePage(CalibrationDraft& draft);
Page* makeFilesPage(CalibrationDraft& draft);
Page* makeBenchSweepPage(CalibrationDraft& draft);
Page* makeCalibrationZeroPage(CalibrationDraft& draft);
Page* makeMeasurePage(CalibrationDraft& draft);
Page* makeResultPage(CalibrationDraft& draft);
Page* makeSaveProbePage(CalibrationDraft& draft);

} // namespace nearscan
