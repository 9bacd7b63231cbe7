#include "fields/network.h"

#include <Eigen/Core>
#include <Eigen/LU>

#include <algorithm>

namespace nearscan {
namespace {

using Matrix = Eigen::Matrix<Complex, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

/// Replaces each matrix M by diag(left) (M - R) (I - Q M)^-1 diag(right), R and Q being diagonal too.
struct Moebius {
    std::vector<double> left, r, q, right;

    void apply(Network& network) const {
        const auto size = static_cast<Eigen::Index>(network.ports);
        for (std::size_t i = 0; i < network.frequencies.size(); ++i) {
            Eigen::Map<Matrix> matrix(&network.values[i * network.ports * network.ports], size, size);
            Matrix above = matrix;
            Matrix below = matrix;
            for (std::size_t port = 0; port < network.ports; ++port) {
                const auto p = static_cast<Eigen::Index>(port);
                above(p, p) -= r[port];
                above.row(p) *= left[port];
                below.row(p) *= -q[port];
                below(p, p) += 1.0;
                below.row(p) /= right[port];
            }
            matrix = above.lazyProduct(Matrix(below.inverse()));
        }
    }
};

} // namespace

Network onFiftyOhm(Network network) {
    if (std::ranges::all_of(network.referenceOhm, [](double ohm) { return ohm == kPortOhm; })) {
        return network;
    }
    Moebius change;
    for (double& ohm : network.referenceOhm) {
        const double reflection = (kPortOhm - ohm) / (kPortOhm + ohm);
        change.r.push_back(reflection);
        change.q.push_back(reflection);
        change.right.push_back(std::sqrt(1 - square(reflection)));
        change.left.push_back(1 / change.right.back());
        ohm = kPortOhm;
    }
    change.apply(network);
    return network;
}

void convertToScattering(Network& network, const std::vector<bool>& drivenByCurrent) {
    const std::vector<double> ones(network.ports, 1);
    Moebius change{.r = ones, .q = std::vector<double>(network.ports, -1), .right = ones};
    for (const bool current : drivenByCurrent) {
        change.left.push_back(current ? 1 : -1);
    }
    change.apply(network);
}

} // namespace nearscan
