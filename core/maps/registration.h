#pragma once

#include "base/maths.h"

namespace nearscan {

/// A place in a picture, in pixels from its top left corner, and the same place on the board.
struct PictureMatch {
    Vec3 pixel;
    Vec3 boardMm;
    friend bool operator==(const PictureMatch&, const PictureMatch&) = default;
};

/// A projective map of the plane, row by row, acting on (x, y, 1).
struct Homography {
    std::array<double, 9> matrix{1, 0, 0, 0, 1, 0, 0, 0, 1};

    [[nodiscard]] Vec3 operator()(Vec3 point) const;
};

/// From pixels to millimetres. Two matches turn and scale a picture taken from above, three also shear or mirror it,
/// and four correct its perspective. Throws InputError if they do not determine that.
Homography placePicture(std::span<const PictureMatch> matches);

} // namespace nearscan
