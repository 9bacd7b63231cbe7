#include "wizards/calibration_wizard.h"

namespace nearscan {

CalibrationWizard::CalibrationWizard(BenchControl& bench, QWidget* parent)
    : Wizard(tr("Calibrate a probe"), &bench, parent), m_draft{bench} {
    // In the order of CalibrationDraft::Step.
    for (const auto make :
         {makeProbeKindPage, makeStructuresPage, makeReceiverPage, makeSourcePage, makeFilesPage, makeBenchSweepPage,
          makeCalibrationZeroPage, makeMeasurePage, makeResultPage, makeSaveProbePage}) {
        addPage(make(m_draft));
    }
}

int CalibrationWizard::nextId() const {
    using Step = CalibrationDraft::Step;
    const std::map<Step, Step> jumps{
        {Step::ProbeKind, m_draft.job.probe.role == Role::Injector ? Step::Receiver : Step::Structures},
        {Step::Structures, Step::Source},
        {Step::Source, m_draft.onBench ? Step::BenchSweep : Step::Files},
        {Step::Files, Step::Result}};
    const auto jump = jumps.find(static_cast<Step>(currentId()));
    return jump != jumps.end() ? static_cast<int>(jump->second) : QWizard::nextId();
}

} // namespace nearscan
