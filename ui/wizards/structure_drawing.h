#pragma once

#include "calibration/probe.h"

#include <QPaintEvent>
#include <QWidget>

namespace nearscan {

/// The calibration set-up in section and from above, with its dimensions labelled. Not to scale.
class StructureDrawing : public QWidget {
    Q_OBJECT

public:
    /// With no structure, an injector that faces a receiver.
    void display(const ProbeKind& probe, std::optional<Structure> structure, double offsetY);
    [[nodiscard]] QSize sizeHint() const override { return {440, 380}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    ProbeKind m_probe;
    std::optional<Structure> m_structure;
    double m_offsetY = 0;
};

} // namespace nearscan
