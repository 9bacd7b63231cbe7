#include "simulator/ports.h"

#include <QHostAddress>
#include <QPointer>
#include <QSocketNotifier>
#include <QTcpServer>
#include <QTcpSocket>

#ifdef Q_OS_UNIX
#include <fcntl.h>
#include <termios.h>
#include <unistd.h>

#include <cstdlib>
#endif

namespace nearscan {
namespace {

void attach(Device& device, QTcpSocket* socket) {
    const QPointer<QTcpSocket> client(socket);
    socket->setSocketOption(QTcpSocket::LowDelayOption, 1);
    QObject::connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
    QObject::connect(socket, &QTcpSocket::readyRead, &device, [&device, socket] { device.receive(socket->readAll()); });
    const auto write = [client](const QByteArray& bytes) {
        if (client && client->state() == QTcpSocket::ConnectedState) {
            client->write(bytes);
            client->flush();
        }
    };
    device.attach(write, [client] {
        if (client) {
            client->disconnectFromHost();
        }
    });
}

} // namespace

QString serveOnLoopback(Device& device) {
    auto* server = new QTcpServer(&device);
    if (!server->listen(QHostAddress::LocalHost)) {
        throw RunError(Text::tr("The simulated bench cannot listen on this computer: %1.").arg(server->errorString()));
    }
    QObject::connect(server, &QTcpServer::newConnection, &device, [&device, server] {
        QTcpSocket* newest = server->nextPendingConnection();
        for (QTcpSocket* other : server->findChildren<QTcpSocket*>()) {
            if (other != newest) {
                other->disconnect(&device);
                other->abort();
            }
        }
        attach(device, newest);
    });
    return "TCPIP0::127.0.0.1::" + QString::number(server->serverPort()) + "::SOCKET";
}

#ifdef Q_OS_UNIX

QString serveOnPseudoTerminal(Device& device) {
    const int master = posix_openpt(O_RDWR | O_NOCTTY);
    std::array<char, 128> name{};
    if (master < 0 || grantpt(master) != 0 || unlockpt(master) != 0 ||
        ptsname_r(master, name.data(), name.size()) != 0) {
        throw RunError(Text::tr("The simulated bench cannot open a pseudo-terminal."));
    }
    // Holding the far end open keeps the terminal alive, and raw, between clients.
    const int held = open(name.data(), O_RDWR | O_NOCTTY); // NOLINT(*-vararg): QFile cannot pass O_NOCTTY
    termios settings{};
    tcgetattr(held, &settings);
    cfmakeraw(&settings);
    tcsetattr(held, TCSANOW, &settings);

    auto* notifier = new QSocketNotifier(master, QSocketNotifier::Read, &device);
    QObject::connect(notifier, &QObject::destroyed, [master, held] {
        close(held);
        close(master);
    });
    QObject::connect(notifier, &QSocketNotifier::activated, &device, [&device, master] {
        std::array<char, 4096> bytes{};
        device.receive(QByteArray(bytes.data(), std::max<qsizetype>(read(master, bytes.data(), bytes.size()), 0)));
    });
    device.attach(
        [master](const QByteArray& bytes) {
            std::ignore = write(master, bytes.constData(), static_cast<std::size_t>(bytes.size()));
        },
        {});
    return "ASRL" + QString::fromLocal8Bit(name.data()) + "::INSTR";
}

#else

QString serveOnPseudoTerminal(Device& /*device*/) {
    throw RunError(Text::tr("The simulated bench cannot open a pseudo-terminal."));
}

#endif

} // namespace nearscan
