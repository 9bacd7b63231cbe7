#pragma once

#include "transport/link.h"
#include "transport/visa_address.h"

#include <functional>
#include <memory>

namespace nearscan {

/// An open instrument on a bus that passes whole messages through calls that cannot be interrupted.
/// Failures are LinkErrors. Destruction closes it.
class MessageDevice {
public:
    MessageDevice() = default;
    virtual ~MessageDevice() = default;
    Q_DISABLE_COPY_MOVE(MessageDevice)

    virtual void send(const QByteArray& message, int timeoutMs) = 0;
    /// Empty if the time runs out.
    virtual QByteArray receive(int timeoutMs) = 0;
};

using MessageDeviceOpener = std::function<std::shared_ptr<MessageDevice>(int timeoutMs)>;

/// Makes each call on a thread of its own, so that waiting for it can be cancelled.
std::unique_ptr<Link> makeMessageLink(MessageDeviceOpener opener);

/// The calls of liblxi, which a test can replace.
struct LxiCalls {
    std::function<int(const char* host, const char* device, int timeoutMs)> connect;
    std::function<int(int session, const char* message, int length, int timeoutMs)> send;
    std::function<int(int session, char* message, int length, int timeoutMs)> receive;
    std::function<int(int session)> disconnect;
};

std::unique_ptr<Link> makeVxi11Link(const VisaAddress& address, const LxiCalls& lxi);

#ifdef NEARSCAN_HAS_VXI11
LxiCalls systemLxi();
#endif

#ifdef NEARSCAN_HAS_USBTMC
/// Looks for the instrument in sys/ and dev/ under `root`.
std::unique_ptr<Link> makeUsbtmcLink(const VisaAddress& address, const QString& root);
#endif

} // namespace nearscan
