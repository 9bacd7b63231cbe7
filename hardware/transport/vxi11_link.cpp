#include "transport/message_link.h"

#ifdef NEARSCAN_HAS_VXI11
#include <lxi.h>
#endif

namespace nearscan {
namespace {

class Vxi11Device : public MessageDevice {
public:
    Vxi11Device(const VisaAddress& address, LxiCalls lxi, int timeoutMs)
        : m_lxi(std::move(lxi)),
          m_session(m_lxi.connect(address.host.toUtf8().constData(), address.device.toUtf8().constData(), timeoutMs)) {
        if (m_session < 0) {
            throw LinkError(Text::tr("cannot connect over VXI-11. Is it switched on, and is the address right?"));
        }
    }
    ~Vxi11Device() override { m_lxi.disconnect(m_session); }
    Q_DISABLE_COPY_MOVE(Vxi11Device)

    void send(const QByteArray& message, int timeoutMs) override {
        if (m_lxi.send(m_session, message.constData(), static_cast<int>(message.size()), timeoutMs) < 0) {
            throw LinkError(Text::tr("the connection was lost."));
        }
    }

    QByteArray receive(int timeoutMs) override {
        // liblxi wants room for a whole reply: the longest sweep, as text.
        constexpr int kLargestReply = 8'000'000;
        QByteArray buffer(kLargestReply, Qt::Uninitialized);
        return buffer.left(std::max(m_lxi.receive(m_session, buffer.data(), kLargestReply, timeoutMs), 0));
    }

private:
    LxiCalls m_lxi;
    int m_session;
};

} // namespace

std::unique_ptr<Link> makeVxi11Link(const VisaAddress& address, const LxiCalls& lxi) {
    return makeMessageLink([=](int timeoutMs) { return std::make_shared<Vxi11Device>(address, lxi, timeoutMs); });
}

#ifdef NEARSCAN_HAS_VXI11
LxiCalls systemLxi() {
    [[maybe_unused]] static const int kInitialised = lxi_init();
    return {.connect = [](const char* host, const char* device,
                          int timeoutMs) { return lxi_connect(host, 0, device, timeoutMs, VXI11); },
            .send = lxi_send,
            .receive = lxi_receive,
            .disconnect = lxi_disconnect};
}
#endif

} // namespace nearscan
