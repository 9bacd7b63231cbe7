#pragma once

#include "fields/network.h"
#include "files/text_file.h"

#include <QString>

namespace nearscan {

bool hasTouchstoneSuffix(const QString& path);

/// Reads Touchstone 1.x and 2.x, as S-parameters on the file's own references. Throws InputError.
Network readTouchstone(const QString& path);
Network readTouchstone(const TextFile& file);

} // namespace nearscan
