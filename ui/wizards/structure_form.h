#pragma once

#include "common/form.h"
#include "jobs/calibration_job.h"
#include "wizards/structure_drawing.h"

namespace nearscan {

/// One calibration structure: its dimensions, its drawing and its Zc.
class StructureForm : public QWidget {
    Q_OBJECT

public:
    /// Only one of several remembers what was entered.
    StructureForm(const ProbeKind& probe, bool remembers);

    /// Without sweeps. Throws InputError.
    [[nodiscard]] Measurement measurement() const;
    void refresh();

private:
    [[nodiscard]] Structure structure() const;
    void readElectrical(Structure& structure) const;
    void proposeDimensions();

    const ProbeKind& m_probe;
    Form* m_form;
    QLabel* m_impedance;
    StructureDrawing* m_drawing;
};

} // namespace nearscan
