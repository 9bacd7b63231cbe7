#pragma once

#include "maps/registration.h"

#include <QByteArray>
#include <QImage>
#include <QRectF>
#include <QString>

namespace nearscan {

/// A picture, straightened into the board's frame. Its top row is at the highest y.
struct PlacedPhoto {
    QImage image;
    QRectF areaMm;
};

/// At most 2400 pixels on a side, as a JPEG or PNG file to keep in a project. Throws InputError.
QByteArray importPicture(const QString& path);
QByteArray importPicture(const QString& name, QByteArray bytes);
/// At most `side` pixels on a side. Null if there is no picture. Throws InputError.
PlacedPhoto placePhoto(const QByteArray& picture, std::span<const PictureMatch> matches, int side);

} // namespace nearscan
