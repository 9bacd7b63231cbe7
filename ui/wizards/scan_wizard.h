#pragma once

#include "wizards/scan_pages.h"

namespace nearscan {

/// Ends when the scan has begun, so that a bench that does not answer loses nothing that was entered.
class ScanWizard : public Wizard {
    Q_OBJECT

public:
    ScanWizard(ScanDraft draft, QWidget* parent);

    [[nodiscard]] int nextId() const override;

private:
    ScanDraft m_draft;
};

/// Suits the simulated bench's demo board.
ScanJob proposedScanJob();

} // namespace nearscan
