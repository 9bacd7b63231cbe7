#pragma once

#include "base/maths.h"

#include <QByteArray>
#include <QString>

#include <optional>

// Single lines from GRBL 1.1, grblHAL and FluidNC. Positions are in the unit that the controller reports in.
namespace nearscan {

struct GrblStatus {
    QByteArray state; ///< "Idle", "Run", "Hold:0", "Alarm" and so on
    std::optional<Vec3> machine;
    std::optional<Vec3> work;
    std::optional<Vec3> offset; ///< machine less work; sent only now and then
};

struct GrblProbe {
    Vec3 position;
    bool touched = false;
};

bool isGrblBanner(const QByteArray& line);
std::optional<GrblStatus> parseGrblStatus(const QByteArray& line);
std::optional<GrblProbe> parseGrblProbe(const QByteArray& line);
/// "$130=200.000".
std::optional<std::pair<int, double>> parseGrblSetting(const QByteArray& line);

/// "error:9" or "ALARM:1", with what it means.
QString explainGrblCode(const QByteArray& line);

} // namespace nearscan
