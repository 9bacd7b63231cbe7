#pragma once

#include "calibration/probe.h"

#include <QWidget>

class QLabel;
class QTabWidget;
class QTableWidget;

namespace nearscan {

class ChartPlot;
class Form;
class Notice;

/// A probe: the answer, how far to trust it, and the plots that prove it.
class ProbeView : public QWidget {
    Q_OBJECT

public:
    explicit ProbeView(QWidget* parent = nullptr);

    void setProbe(const Probe& probe);
    /// Redraws the plots alone, for a height that is only being tried.
    void setTried(const Probe& tried);
    /// Gives each sweep a box to take it in or leave it out.
    void allowOverruling() { m_overrulable = true; }

signals:
    void overruled(std::size_t sweep, bool use);

private:
    void showBoardField();

    Probe m_probe;
    bool m_overrulable = false;
    QLabel* m_answer;
    QLabel* m_trust;
    Notice* m_warnings;
    QTabWidget* m_tabs;
    ChartPlot* m_factor;
    ChartPlot* m_altitude;
    ChartPlot* m_spread;
    ChartPlot* m_dipoleLaw;
    ChartPlot* m_boardField;
    Form* m_board;
    QTableWidget* m_sweeps;
    QTableWidget* m_budget;
    QTableWidget* m_table;
};

} // namespace nearscan
