#include "transport/links.h"

#include <QEventLoop>
#include <QNetworkProxy>
#include <QTcpSocket>
#include <QTimer>

namespace nearscan {
namespace {

class TcpLink : public Link {
public:
    TcpLink(QString host, int port) : m_host(std::move(host)), m_port(static_cast<quint16>(port)) {}

    void open(const Wait& wait) override {
        m_socket = std::make_unique<QTcpSocket>();
        m_socket->setProxy(QNetworkProxy::NoProxy);
        m_socket->connectToHost(m_host, m_port);
        // waitForConnected() cannot be cancelled, and gives up the attempt when it times out.
        QEventLoop loop;
        QObject::connect(m_socket.get(), &QTcpSocket::stateChanged, &loop, &QEventLoop::quit);
        while (m_socket->state() != QTcpSocket::ConnectedState) {
            if (m_socket->state() == QTcpSocket::UnconnectedState || wait.expired()) {
                throw LinkError(Text::tr("cannot connect (%1). Is it switched on, and is the address right?")
                                    .arg(wait.expired() ? Text::tr("timed out") : m_socket->errorString().toLower()));
            }
            QTimer::singleShot(wait.sliceMs(), &loop, &QEventLoop::quit);
            loop.exec();
        }
        m_socket->setSocketOption(QTcpSocket::LowDelayOption, 1);
    }

    void write(const QByteArray& bytes, const Wait& wait) override {
        requireConnected();
        m_socket->write(bytes);
        m_socket->flush();
        while (m_socket->bytesToWrite() > 0) {
            requireConnected();
            if (wait.expired()) {
                throw LinkError(Text::tr("it takes no more data."));
            }
            m_socket->waitForBytesWritten(wait.sliceMs());
        }
    }

    QByteArray read(int milliseconds) override {
        if (!m_socket || m_socket->bytesAvailable() == 0) {
            requireConnected();
            m_socket->waitForReadyRead(milliseconds);
        }
        return m_socket->bytesAvailable() > 0 ? m_socket->readAll() : QByteArray();
    }

private:
    void requireConnected() const {
        if (!m_socket || m_socket->state() != QTcpSocket::ConnectedState) {
            throw LinkError(Text::tr("the connection was lost."));
        }
    }

    QString m_host;
    quint16 m_port;
    std::unique_ptr<QTcpSocket> m_socket;
};

} // namespace

std::unique_ptr<Link> makeTcpLink(const QString& host, int port) {
    return std::make_unique<TcpLink>(host, port);
}

} // namespace nearscan
