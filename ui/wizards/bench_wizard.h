#pragma once

#include "wizards/wizard.h"

namespace nearscan {

/// Sets up a named bench, and tests each connection.
class BenchWizard : public Wizard {
    Q_OBJECT

public:
    BenchWizard(BenchControl& control, Bench bench, QWidget* parent);

signals:
    void saved(const QString& name);

private:
    Bench m_bench;
};

} // namespace nearscan
