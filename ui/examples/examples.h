#pragma once

#include "base/task.h"

namespace nearscan {

enum class Example { Calibration, Immunity, Emission };

QString titleOf(Example example);
/// Runs its jobs from resources/examples on the simulated bench, into a new project. A failure leaves no file.
void makeExample(Example example, const QString& path, const Task& task = {});

} // namespace nearscan
