#include "wizards/scan_wizard.h"

#include "base/numbers.h"

namespace nearscan {

ScanJob proposedScanJob() {
    return {.area = {.xMm = {0, kDemoBoardSizeMm.x}, .yMm = {0, kDemoBoardSizeMm.y}}};
}

QString costOf(const ScanJob& job) {
    return Text::tr("%1 points, about %2, %3")
        .arg(formatNumber(job.roughPoints()), formatDuration(job.roughSeconds()), formatBytes(job.bytes()));
}

ScanWizard::ScanWizard(ScanDraft draft, QWidget* parent)
    : Wizard(tr("Scan a board"), &draft.bench, parent), m_draft(std::move(draft)) {
    // In the order of ScanDraft::Step.
    for (const auto make : {makeScanKindPage, makeBoardZeroPage, makeAreaPage, makeVnaSweepPage, makeEmissionPage,
                            makePowerPage, makeMonitorsPage, makeScanSummaryPage}) {
        addPage(make(m_draft));
    }
    setButtonText(FinishButton, tr("Start the scan"));
}

int ScanWizard::nextId() const {
    using Step = ScanDraft::Step;
    constexpr std::array kPageOfKind{Step::Sweep, Step::Emission, Step::Power};
    const std::map<Step, Step> jumps{{Step::Kind, m_draft.job.bench.simulated ? Step::Where : Step::Zero},
                                     {Step::Where, kPageOfKind.at(static_cast<std::size_t>(m_draft.job.kind))},
                                     {Step::Sweep, Step::Summary},
                                     {Step::Emission, Step::Summary}};
    const auto jump = jumps.find(static_cast<Step>(currentId()));
    return jump != jumps.end() ? static_cast<int>(jump->second) : QWizard::nextId();
}

} // namespace nearscan
