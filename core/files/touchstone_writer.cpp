#include "files/touchstone_writer.h"

#include "base/numbers.h"

#include <algorithm>

namespace nearscan {

QByteArray toTouchstone(Network network, const QStringList& comments) {
    if (std::ranges::count(network.referenceOhm, network.referenceOhm.front()) != std::ssize(network.referenceOhm)) {
        network = onFiftyOhm(network);
    }
    std::string text;
    for (const QString& comment : comments) {
        text += "! " + comment.toStdString() + '\n';
    }
    text += "# Hz S RI R " + formatNumber(network.referenceOhm.front()).toStdString();
    const std::size_t ports = network.ports;
    for (std::size_t f = 0; f < network.frequencies.size(); ++f) {
        appendNumber(text += '\n', network.frequencies[f]);
        for (std::size_t entry = 0; entry < ports * ports; ++entry) {
            // A two-port goes by columns on one line; more ports by rows, at most four pairs to a line.
            const Complex value =
                ports == 2 ? network.s(f, entry % 2, entry / 2) : network.s(f, entry / ports, entry % ports);
            appendNumber(text += ports > 2 && entry > 0 && entry % ports % 4 == 0 ? "\n " : " ", value.real());
            appendNumber(text += ' ', value.imag());
        }
    }
    return QByteArray::fromStdString(text + '\n');
}

} // namespace nearscan
