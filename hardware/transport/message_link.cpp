#include "transport/message_link.h"

#include <future>
#include <thread>

namespace nearscan {
namespace {

/// Unlike that of std::async, this future can be abandoned.
template <typename Work>
auto inBackground(Work work) {
    std::packaged_task task(std::move(work));
    auto result = task.get_future();
    std::thread(std::move(task)).detach();
    return result;
}

template <typename Result>
Result await(std::future<Result> result, const Wait& wait) {
    while (result.wait_for(std::chrono::milliseconds(wait.sliceMs())) != std::future_status::ready) {
        if (wait.expired()) {
            throw LinkError(Text::tr("no answer in time. Is it switched on, and is the address right?"));
        }
    }
    return result.get();
}

int remainingMs(const Wait& wait) {
    return static_cast<int>(std::max<qint64>(wait.deadline.remainingTime(), 1));
}

class MessageLink : public Link {
public:
    explicit MessageLink(MessageDeviceOpener opener) : m_opener(std::move(opener)) {}

    void open(const Wait& wait) override {
        m_reply = {};
        m_device.reset();
        m_device =
            await(inBackground([opener = m_opener, timeout = remainingMs(wait)] { return opener(timeout); }), wait);
    }

    void write(const QByteArray& bytes, const Wait& wait) override {
        if (!m_device || (m_reply.valid() && m_reply.wait_for(std::chrono::seconds(0)) != std::future_status::ready)) {
            open(wait); // the session in hand is held by a read that nobody waits for any more
        }
        await(inBackground([device = m_device, bytes, timeout = remainingMs(wait)] { device->send(bytes, timeout); }),
              wait);
    }

    void expectReply(const Wait& wait) override {
        m_reply = inBackground([device = m_device, timeout = remainingMs(wait)] { return device->receive(timeout); });
    }

    QByteArray read(int milliseconds) override {
        const std::chrono::milliseconds patience(milliseconds);
        if (!m_reply.valid()) {
            std::this_thread::sleep_for(patience);
            return {};
        }
        if (m_reply.wait_for(patience) != std::future_status::ready) {
            return {};
        }
        // The bus marks the end of a message itself, so its line feed may be missing.
        const QByteArray reply = m_reply.get();
        return reply.isEmpty() || reply.endsWith('\n') ? reply : reply + '\n';
    }

private:
    MessageDeviceOpener m_opener;
    std::shared_ptr<MessageDevice> m_device;
    std::future<QByteArray> m_reply;
};

} // namespace

std::unique_ptr<Link> makeMessageLink(MessageDeviceOpener opener) {
    return std::make_unique<MessageLink>(std::move(opener));
}

} // namespace nearscan
