#pragma once

#include "bench/bench_control.h"
#include "common/form.h"
#include "common/widgets.h"

#include <QLayout>
#include <QPushButton>
#include <QWizard>
#include <QWizardPage>

namespace nearscan {

/// A page that stays, with all that was entered, if applying it throws an Error, and says why.
class Page : public QWizardPage {
    Q_OBJECT

public:
    Page(const QString& title, const QString& explanation);

    bool validatePage() override;
    /// Going back loses nothing.
    void cleanupPage() override {}

protected:
    void setContent(QLayout* content);
    /// Puts what was entered into the job. Returns whether to go on at once.
    virtual bool apply() { return true; }
    [[nodiscard]] Notice& notice() const { return *m_notice; }
    [[nodiscard]] FailureHandler teller() const;
    /// Runs the work, and shows an Error that it throws. Returns whether there was none.
    bool telling(const std::function<void()>& work) const;

private:
    Notice* m_notice;
    bool m_refused = false; ///< the notice is about what was entered, and goes when that changes
};

/// It deletes itself. With a bench, Stop is in view.
class Wizard : public QWizard {
    Q_OBJECT

public:
    Wizard(const QString& title, BenchControl* bench, QWidget* parent);

    /// Stops what it has started.
    void reject() override;

private:
    BenchControl* m_bench;
};

/// Saves a job for the commands.
QPushButton* makeSaveJobButton(QWidget* parent, const std::function<QJsonObject()>& job);

void addSweepFields(Form& form, const SweepSettings& sweep);
SweepSettings sweepIn(const Form& form);

/// The name, the field, the loop and the rating of a probe.
void addProbeFields(Form& form);
ProbeKind probeKindIn(const Form& form);

/// Its fields' names start with `prefix`. It lists the serial ports.
void addConnectionFields(Form& form, const QString& prefix, const Connection& connection, const QStringList& profiles,
                         const QString& whenEmpty);
Connection connectionIn(const Form& form, const QString& prefix, bool needed);
/// For setShown().
QStringList connectionFields(const QString& prefix);

} // namespace nearscan
