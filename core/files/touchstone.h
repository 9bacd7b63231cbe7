#pragma once

#include "fields/network.h"

#include <QString>

namespace nearscan {

bool hasTouchstoneSuffix(const QString& path);

/// Reads Touchstone 1.x and 2.x, as S-parameters on the file's own references. Throws InputError.
Network readTouchstone(const QString& path);

} // namespace nearscan
