#include "maps/registration.h"

#include "base/errors.h"

#include <Eigen/LU>

#include <algorithm>
#include <set>

namespace nearscan {

namespace {

double turnOf(Vec3 a, Vec3 b, Vec3 c) {
    const Vec3 u = b - a;
    const Vec3 v = c - a;
    return (u.x * v.y - u.y * v.x) / (square(std::max({u.length(), v.length(), (u - v).length()})) + 1e-300);
}

/// Any three must make a real triangle, and all the triangles must keep or all reverse their sense.
void requireSpread(std::span<const PictureMatch> matches) {
    std::set<bool> mirrored;
    for (std::size_t i = 0; i < matches.size(); ++i) {
        const PictureMatch& a = matches[i];
        const PictureMatch& b = matches[(i + 1) % matches.size()];
        const PictureMatch& c = matches[(i + 2) % matches.size()];
        const double inPicture = turnOf(a.pixel, b.pixel, c.pixel);
        const double onBoard = turnOf(a.boardMm, b.boardMm, c.boardMm);
        if (std::min(std::abs(inPicture), std::abs(onBoard)) < 0.01) {
            throw InputError(Text::tr("The matching points coincide or lie on one line. Take corners of the board."));
        }
        mirrored.insert(inPicture * onBoard > 0);
    }
    if (mirrored.size() > 1) {
        throw InputError(Text::tr("The matching points fold the picture over. Are two of them swapped?"));
    }
}

} // namespace

Vec3 Homography::operator()(Vec3 point) const {
    const auto row = [&](std::size_t i) {
        return matrix[3 * i] * point.x + matrix[3 * i + 1] * point.y + matrix[3 * i + 2];
    };
    return {row(0) / row(2), row(1) / row(2)};
}

Homography placePicture(std::span<const PictureMatch> matches) {
    if (matches.size() < 2 || matches.size() > 4) {
        throw InputError(Text::tr("A picture is placed by two to four matching points."));
    }
    std::vector<PictureMatch> all(matches.begin(), matches.end());
    if (all.size() == 2) {
        // A quarter turn on the board is the opposite one in a picture, whose y points down.
        const Vec3 pixels = all[1].pixel - all[0].pixel;
        const Vec3 mm = all[1].boardMm - all[0].boardMm;
        all.push_back({all[0].pixel + Vec3{pixels.y, -pixels.x}, all[0].boardMm + Vec3{-mm.y, mm.x}});
    }
    if (all.size() == 3) {
        all.push_back({all[1].pixel + all[2].pixel - all[0].pixel, all[1].boardMm + all[2].boardMm - all[0].boardMm});
    }
    requireSpread(all);
    Eigen::MatrixXd system(8, 8);
    Eigen::VectorXd target(8);
    Eigen::Index row = 0;
    for (const auto& [p, b] : all) {
        system.row(row) << p.x, p.y, 1, 0, 0, 0, -b.x * p.x, -b.x * p.y;
        target(row++) = b.x;
        system.row(row) << 0, 0, 0, p.x, p.y, 1, -b.y * p.x, -b.y * p.y;
        target(row++) = b.y;
    }
    const Eigen::VectorXd solution = system.partialPivLu().solve(target);
    Homography homography;
    std::ranges::copy(solution, homography.matrix.begin());
    return homography;
}

} // namespace nearscan
