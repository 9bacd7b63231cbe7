#include "transport/links.h"

#include <QFileInfo>
#include <QIODevice>
#include <QSerialPort>
#include <QSerialPortInfo>

namespace nearscan {
namespace {

class SerialLink : public Link {
public:
    SerialLink(QString name, int baud) : m_name(std::move(name)), m_baud(baud) {}

    void open(const Wait& /*wait*/) override {
        m_port = nullptr;
        m_port = std::make_unique<QSerialPort>(m_name);
        m_port->setBaudRate(m_baud);
        if (!m_port->open(QIODevice::ReadWrite)) {
            throw LinkError(whyNotOpen());
        }
        m_port->clearError();
    }

    void write(const QByteArray& bytes, const Wait& wait) override {
        requireOpen();
        m_port->write(bytes);
        m_port->flush();
        while (m_port->bytesToWrite() > 0) {
            requireOpen();
            if (wait.expired()) {
                throw LinkError(Text::tr("it takes no more data."));
            }
            m_port->waitForBytesWritten(wait.sliceMs());
        }
    }

    QByteArray read(int milliseconds) override {
        requireOpen();
        if (m_port->bytesAvailable() == 0) {
            m_port->waitForReadyRead(milliseconds);
        }
        return m_port->readAll();
    }

    void clear(const Wait& wait) override {
        if (isBroken()) {
            open(wait);
        }
    }

    [[nodiscard]] bool mayRestartDevice() const override { return true; }

private:
    [[nodiscard]] bool isBroken() const {
        return !m_port || !m_port->isOpen() ||
               (m_port->error() != QSerialPort::NoError && m_port->error() != QSerialPort::TimeoutError);
    }

    void requireOpen() const {
        if (isBroken()) {
            throw LinkError(Text::tr("the connection was lost."));
        }
    }

    [[nodiscard]] QString whyNotOpen() const {
        const QFileInfo node(m_name);
        if (m_port->error() == QSerialPort::DeviceNotFoundError || (node.isAbsolute() && !node.exists())) {
            return Text::tr("there is no such port. Is it plugged in and switched on?");
        }
        if (node.exists() && !node.isWritable()) {
            return Text::tr("permission denied. Join the group \"%1\" and log in again.").arg(node.group());
        }
        return Text::tr("the port cannot be opened (%1). Is another program using it?").arg(m_port->errorString());
    }

    QString m_name;
    int m_baud;
    std::unique_ptr<QSerialPort> m_port;
};

} // namespace

std::unique_ptr<Link> makeSerialLink(const QString& port, int baud) {
    return std::make_unique<SerialLink>(port, baud);
}

std::vector<SerialPortEntry> listSerialPorts() {
    std::vector<SerialPortEntry> ports;
    for (const QSerialPortInfo& port : QSerialPortInfo::availablePorts()) {
        const QString location = port.systemLocation().startsWith('/') ? port.systemLocation() : port.portName();
        ports.push_back({"ASRL" + location + "::INSTR", (port.manufacturer() + ' ' + port.description()).trimmed()});
    }
    return ports;
}

} // namespace nearscan
