#pragma once

#include "wizards/calibration_pages.h"

namespace nearscan {

class CalibrationWizard : public Wizard {
    Q_OBJECT

public:
    CalibrationWizard(BenchControl& bench, QWidget* parent);

    [[nodiscard]] int nextId() const override;
    [[nodiscard]] const std::optional<Probe>& probe() const { return m_draft.probe; }

private:
    CalibrationDraft m_draft;
};

} // namespace nearscan
