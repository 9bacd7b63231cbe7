#pragma once

#include <QString>

namespace nearscan {

struct VisaAddress {
    enum class Bus { Socket, Serial, Gpib, Vxi11, Usb };

    Bus bus = Bus::Socket;
    QString host;   ///< Socket, Vxi11
    QString device; ///< Serial: the port; Vxi11: the device's name; Usb: the serial number
    int number = 0; ///< Socket: the port; Gpib: the primary address
    int vendor = 0; ///< Usb
    int product = 0;

    /// Throws InputError, with examples.
    static VisaAddress parse(const QString& name);
};

} // namespace nearscan
