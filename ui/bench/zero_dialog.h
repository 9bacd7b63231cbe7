#pragma once

#include "bench/bench_control.h"
#include "scan/scan_engine.h"

namespace nearscan {

/// Asks how the table's zero is to be settled before the probe goes back to the board. On the simulated bench there
/// is nothing to ask, and it only shows the request, if there is one.
void askAboutZero(QWidget* parent, BenchControl& control, const ScanJob& job, const QString& request, bool probeChanged,
                  const std::function<void(const ResumeOptions&)>& then);

/// Jogging, with no question attached.
void openJogWindow(QWidget* parent, BenchControl& control);

/// Makes Esc stop the bench while it is busy, whichever window has the keyboard.
void stopOnEscape(BenchControl& control);

} // namespace nearscan
