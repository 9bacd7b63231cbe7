#include "transport/links.h"

#include "transport/message_link.h"

namespace nearscan {

std::unique_ptr<Link> makeLink(const Connection& connection) {
    using Bus = VisaAddress::Bus;
    const VisaAddress address = VisaAddress::parse(connection.address);
    const auto direct = [&](const VisaAddress& end) {
        return end.bus == Bus::Socket ? makeTcpLink(end.host, end.number) : makeSerialLink(end.device, connection.baud);
    };
    switch (address.bus) {
    case Bus::Socket:
    case Bus::Serial:
        return direct(address);
    case Bus::Gpib:
        if (connection.adapter.isEmpty() || VisaAddress::parse(connection.adapter).bus > Bus::Serial) {
            throw InputError(Text::tr("%1 needs an \"adapter\": the serial port or the socket of its Prologix "
                                      "adapter, such as TCPIP0::192.0.2.7::1234::SOCKET.")
                                 .arg(connection.address));
        }
        return makePrologixLink(direct(VisaAddress::parse(connection.adapter)), address.number);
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
