#pragma once

#include <QString>

#include <benchmark/benchmark.h>

#include <functional>

namespace nearscan {

/// Adds a benchmark that runs once, and reports through the counters that it sets.
void addFigure(const QString& name, const std::function<void(benchmark::UserCounters&)>& measure);

double millisecondsOf(const std::function<void()>& work);
double medianMillisecondsOf(int times, const std::function<void()>& work);

void addAnalysisFigures();
void addCalibrationFigures();
void addScanFigures();
void addViewerFigures();

} // namespace nearscan
