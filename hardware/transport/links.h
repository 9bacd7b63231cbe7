#pragma once

#include "jobs/bench.h"
#include "transport/link.h"
#include "transport/visa_address.h"

#include <memory>

// None of these opens anything yet.
namespace nearscan {

/// Throws InputError for an address that is malformed, or that this build cannot reach.
std::unique_ptr<Link> makeLink(const Connection& connection);

std::unique_ptr<Link> makeTcpLink(const QString& host, int port);
std::unique_ptr<Link> makeSerialLink(const QString& port, int baud);
std::unique_ptr<Link> makePrologixLink(std::unique_ptr<Link> adapter, int gpibAddress);

struct SerialPortEntry {
    QString address; ///< a VISA name
    QString description;
};

std::vector<SerialPortEntry> listSerialPorts();

} // namespace nearscan
