#pragma once

#include "base/maths.h"

namespace nearscan {

/// S-parameters against frequency.
struct Network {
    std::size_t ports = 0;
    std::vector<double> referenceOhm; ///< of each port
    std::vector<double> frequencies;  ///< ascending
    std::vector<Complex> values;      ///< a matrix for each frequency, row by row

    /// Ports count from 0, so s(i, 1, 0) is S21.
    [[nodiscard]] Complex s(std::size_t frequency, std::size_t to, std::size_t from) const {
        return values[(frequency * ports + to) * ports + from];
    }
};

/// The same network, seen from 50 Ω ports.
Network onFiftyOhm(Network network);

/// Turns Z, Y, H or G parameters, normalised to the references, into S-parameters.
/// `drivenByCurrent` says of each port whether its current is the independent variable: all for Z, none for Y.
void convertToScattering(Network& network, const std::vector<bool>& drivenByCurrent);

} // namespace nearscan
