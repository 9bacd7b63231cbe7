#pragma once

#include "simulator/device.h"

// Each returns the VISA name at which the device now answers, for as long as it lives. They throw RunError.
namespace nearscan {

/// A new client takes the place of the last.
QString serveOnLoopback(Device& device);
QString serveOnPseudoTerminal(Device& device);

} // namespace nearscan
