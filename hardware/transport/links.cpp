#include "transport/links.h"

#include "transport/message_link.h"

namespace nearscan {

std::unique_ptr<Link> makeLink(const Connection& connection) {
    using Bus = VisaAddress::Bus;
    const VisaAddress address = VisaAddress::parse(connection.address);
    switch (address.bus) {
    case Bus::Socket:
        return makeTcpLink(address.host, address.number);
    case Bus::Serial:
        return makeSerialLink(address.device, connection.baud);
    case Bus::Gpib:
        if (connection.adapter.isEmpty() || VisaAddress::parse(connection.adapter).bus > Bus::Serial) {
            throw InputError(Text::tr("%1 needs an \"adapter\": the serial port or the socket of its Prologix "
                                      "adapter, such as TCPIP0::192.0.2.7::1234::SOCKET.")
                                 .arg(connection.address));
        }
        return makePrologixLink(makeLink({.address = connection.adapter, .baud = connection.baud}), address.number);
#ifdef NEARSCAN_HAS_VXI11
    case Bus::Vxi11:
        return makeVxi11Link(address, systemLxi());
#endif
#ifdef NEARSCAN_HAS_USBTMC
    case Bus::Usb:
        return makeUsbtmcLink(address, "/");
#endif
    default:
        throw InputError(
            Text::tr("%1: this build of NearScan cannot use that bus. Use a raw socket.").arg(connection.address));
    }
}

} // namespace nearscan
