#pragma once

#include "fields/network.h"

#include <QByteArray>
#include <QStringList>

namespace nearscan {

/// Version 1, in hertz and as real and imaginary parts. Ports of different references are brought to 50 Ω.
QByteArray toTouchstone(Network network, const QStringList& comments = {});

} // namespace nearscan
