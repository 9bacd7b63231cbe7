#pragma once

#include "bench/scan_driver.h"

#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;

namespace nearscan {

/// Large and red. It is enabled while the bench is busy.
QPushButton* makeStopButton(BenchControl& bench);

/// The bench's state, the progress with the time left, Pause and Stop.
class BenchBar : public QWidget {
    Q_OBJECT

public:
    BenchBar(BenchControl& bench, ScanDriver& driver);

private:
    void showState();

    BenchControl& m_bench;
    ScanDriver& m_driver;
    QLabel* m_state;
    QProgressBar* m_progress;
    QPushButton* m_failure;
    QPushButton* m_pause;
};

} // namespace nearscan
