#include "transport/links.h"

namespace nearscan {
namespace {

constexpr int kAdapterTimeoutMs = 3000; // the longest that it accepts

class PrologixLink : public Link {
public:
    PrologixLink(std::unique_ptr<Link> adapter, int address) : m_adapter(std::move(adapter)), m_address(address) {}

    void open(const Wait& wait) override {
        m_askAgain.reset();
        m_adapter->open(wait);
        m_adapter->write("++mode 1\n++auto 0\n++eos 3\n++eoi 1\n++eot_enable 0\n++read_tmo_ms " +
                             QByteArray::number(kAdapterTimeoutMs) + "\n++addr " + QByteArray::number(m_address) + '\n',
                         wait);
    }

    void write(const QByteArray& bytes, const Wait& wait) override {
        constexpr char kEscape = 0x1B;
        QByteArray escaped;
        for (const char byte : bytes.endsWith('\n') ? bytes.chopped(1) : bytes) {
            if (byte == '\r' || byte == '\n' || byte == kEscape || byte == '+') {
                escaped += kEscape;
            }
            escaped += byte;
        }
        m_askAgain.reset();
        m_adapter->write(escaped + '\n', wait);
    }

    void expectReply(const Wait& wait) override {
        m_adapter->write("++read eoi\n", wait);
        m_askAgain = QDeadlineTimer(kAdapterTimeoutMs + 100);
    }

    QByteArray read(int milliseconds) override {
        const QByteArray bytes = m_adapter->read(milliseconds);
        if (!bytes.isEmpty()) {
            m_askAgain.reset();
        } else if (m_askAgain && m_askAgain->hasExpired()) {
            expectReply({QDeadlineTimer(kAdapterTimeoutMs)}); // the adapter has given up on a long sweep
        }
        return bytes;
    }

    void clear(const Wait& wait) override {
        m_askAgain.reset();
        try {
            m_adapter->write("++clr\n", wait);
        } catch (const LinkError&) {
            open(wait);
            m_adapter->write("++clr\n", wait);
        }
    }

private:
    std::unique_ptr<Link> m_adapter;
    int m_address;
    std::optional<QDeadlineTimer> m_askAgain;
};

} // namespace

std::unique_ptr<Link> makePrologixLink(std::unique_ptr<Link> adapter, int gpibAddress) {
    return std::make_unique<PrologixLink>(std::move(adapter), gpibAddress);
}

} // namespace nearscan
