#include "transport/message_link.h"

#include <QFile>
#include <QFileInfo>
#include <QIODevice>

#ifdef NEARSCAN_HAS_USBTMC

#include <QDir>

#include <linux/types.h>
#include <linux/usb/tmc.h>
#include <sys/ioctl.h>
#include <unistd.h>

namespace nearscan {
namespace {

QString findNode(const VisaAddress& address, const QString& root) {
    const QDir devices(QDir(root).filePath("sys/class/usbmisc"));
    for (const QString& name : devices.entryList({"usbtmc*"}, QDir::Dirs)) {
        // "device" is a link to the USB interface, whose parent is the instrument.
        const QDir instrument = QFileInfo(QFileInfo(devices.filePath(name + "/device")).canonicalFilePath()).dir();
        const auto attribute = [&](const QString& key) {
            QFile file(instrument.filePath(key));
            return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()).trimmed() : QString();
        };
        if (attribute("idVendor").toInt(nullptr, 16) == address.vendor &&
            attribute("idProduct").toInt(nullptr, 16) == address.product &&
            attribute("serial").compare(address.device, Qt::CaseInsensitive) == 0) {
            return QDir(root).filePath("dev/" + name);
        }
    }
    throw LinkError(Text::tr("no such USB instrument was found. Is it plugged in and switched on?"));
}

class UsbtmcDevice : public MessageDevice {
public:
    explicit UsbtmcDevice(const QString& node) : m_file(node) {
        if (!m_file.open(QIODevice::ReadWrite | QIODevice::Unbuffered | QIODevice::ExistingOnly)) {
            throw LinkError(
                Text::tr("%1 cannot be opened (%2). A udev rule can give you access.").arg(node, m_file.errorString()));
        }
    }

    void send(const QByteArray& message, int timeoutMs) override {
        setTimeout(timeoutMs);
        if (::write(m_file.handle(), message.constData(), static_cast<std::size_t>(message.size())) != message.size()) {
            throw LinkError(Text::tr("the connection was lost."));
        }
    }

    QByteArray receive(int timeoutMs) override {
        constexpr qsizetype kChunk = 1 << 20;
        setTimeout(timeoutMs);
        QByteArray message;
        // A read ends early at the end of the message.
        for (qsizetype got = kChunk; got == kChunk;) {
            QByteArray chunk(kChunk, Qt::Uninitialized);
            got = ::read(m_file.handle(), chunk.data(), kChunk);
            if (got < 0 && errno != ETIMEDOUT) {
                throw LinkError(Text::tr("the connection was lost."));
            }
            message += chunk.left(std::max<qsizetype>(got, 0));
        }
        return message;
    }

private:
    /// A kernel before 4.19 refuses, and keeps its five seconds.
    void setTimeout(int milliseconds) const {
        constexpr int kLeastMs = 100;
        auto value = static_cast<__u32>(std::max(milliseconds, kLeastMs));
        ::ioctl(m_file.handle(), USBTMC_IOCTL_SET_TIMEOUT, &value); // NOLINT(*-vararg): the kernel's interface
    }

    QFile m_file;
};

} // namespace

std::unique_ptr<Link> makeUsbtmcLink(const VisaAddress& address, const QString& root) {
    return makeMessageLink([=](int) { return std::make_shared<UsbtmcDevice>(findNode(address, root)); });
}

} // namespace nearscan

#endif
