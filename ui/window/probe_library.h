#pragma once

#include "common/background.h"
#include "common/widgets.h"
#include "files/user_library.h"
#include "plots/chart_plot.h"
#include "views/probe_view.h"

#include <QDialog>

class QListWidget;
class QStackedWidget;

namespace nearscan {

/// The user's probes: one to look at, or two to compare.
class ProbeLibrary : public QDialog {
    Q_OBJECT

public:
    explicit ProbeLibrary(QWidget* parent);

private:
    void reload(const QString& select = {});
    [[nodiscard]] std::vector<Probe> selected() const;
    /// Throws InputError unless exactly one is selected.
    [[nodiscard]] Probe one() const;
    void showSelection();
    void importTable();
    void exportProbe();

    Shelf<Probe> m_shelf;
    Background m_reading;
    QListWidget* m_list;
    QStackedWidget* m_stack;
    ProbeView* m_view;
    QLabel* m_verdict;
    ChartPlot* m_drift;
    Notice* m_notice;
};

} // namespace nearscan
