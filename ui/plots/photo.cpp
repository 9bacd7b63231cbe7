#include "plots/photo.h"

#include "base/errors.h"
#include "base/limits.h"
#include "files/text_file.h"

#include <QBuffer>
#include <QImageReader>
#include <QPainter>
#include <QPolygonF>
#include <QTransform>

namespace nearscan {

QByteArray importPicture(const QString& path) {
    return importPicture(path, readBytes(path));
}

QByteArray importPicture(const QString& name, QByteArray bytes) {
    constexpr int kLargestSide = 2400;
    QBuffer source(&bytes);
    QImageReader reader(&source);
    reader.setAutoTransform(true);
    reader.setDecideFormatFromContent(true);
    if (static_cast<std::int64_t>(reader.size().width()) * reader.size().height() > kMaxPixels) {
        throw InputError(
            Text::tr("%1: %2").arg(name, Text::tr("the picture is larger than the limit of 100 megapixels.")));
    }
    QImageReader::setAllocationLimit(1000); // megabytes; Qt's own limit is below ours
    QImage image = reader.read();
    if (image.isNull()) {
        throw InputError(Text::tr("%1 cannot be read as a picture: %2.").arg(name, reader.errorString()));
    }
    if (std::max(image.width(), image.height()) > kLargestSide) {
        image = image.scaled(kLargestSide, kLargestSide, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    }
    QBuffer buffer;
    const bool photograph = reader.format().startsWith("jp");
    image.save(&buffer, photograph ? "JPEG" : "PNG", photograph ? 92 : -1);
    return buffer.data();
}

PlacedPhoto placePhoto(const QByteArray& picture, std::span<const PictureMatch> matches, int side) {
    const QImage source = QImage::fromData(picture);
    if (source.isNull()) {
        return {};
    }
    const auto m = placePicture(matches).matrix;
    const QTransform toBoard(m[0], m[3], m[6], m[1], m[4], m[7], m[2], m[5], m[8]);
    QPolygonF places;
    for (const PictureMatch& match : matches) {
        places << QPointF(match.boardMm.x, match.boardMm.y);
    }
    // Under a strong perspective the picture's corners lie very far out.
    const double reach = 8 * std::max(places.boundingRect().width(), places.boundingRect().height());
    const QRectF area =
        toBoard.mapRect(QRectF(source.rect())) & places.boundingRect().adjusted(-reach, -reach, reach, reach);
    const double scale =
        std::min(side, std::max(source.width(), source.height())) / std::max({area.width(), area.height(), 1e-9});
    QImage image((area.size() * scale).toSize().expandedTo({1, 1}), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.setRenderHints(QPainter::SmoothPixmapTransform | QPainter::Antialiasing);
    painter.setTransform(toBoard * QTransform(scale, 0, 0, -scale, -scale * area.left(), scale * area.bottom()));
    painter.drawImage(0, 0, source);
    painter.end();
    return {image, area};
}

} // namespace nearscan
