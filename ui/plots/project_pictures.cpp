#include "plots/project_pictures.h"

#include "files/map_files.h"
#include "plots/photo.h"
#include "project/import.h"
#include "project/map_transfer.h"
#include "project/notes.h"
#include "project/project.h"

#include <QBuffer>
#include <QFileInfo>
#include <QSizeF>

namespace nearscan {

void importInto(Project& project, const QString& path, const QStringList& columns, const Task& task) {
    if (QFileInfo(path).isDir()) {
        importPointFolder(path, project, task);
    } else {
        importInto(project, readMapFile(path, columns), task);
    }
}

void importInto(Project& project, const MapData& map, const Task& task) {
    project.transaction([&] {
        importMap(map, project, task);
        Notes notes = notesOf(project);
        const auto [corner, size] = map.pictureMm.value_or(std::pair<Vec3, Vec3>());
        if (!notes.photo.picture.isEmpty() || size.x <= 0 || size.y <= 0) {
            return;
        }
        const QByteArray picture = importPicture(map.source, map.picture);
        const QSizeF pixels = QImage::fromData(picture).size();
        notes.photo = {
            "picture/imported",
            {{{0, pixels.height()}, corner}, {{pixels.width(), 0}, corner + size}, {{0, 0}, corner + Vec3{0, size.y}}}};
        project.putDocument(notes.photo.picture, picture);
        saveNotes(project, notes);
    });
}

MapData mapWithPicture(const Project& project, const ScanInfo& scan, const Task& task) {
    MapData map = mapOfScan(project, scan, std::nullopt, task);
    const PhotoPlacement placement = notesOf(project).photo;
    if (const PlacedPhoto photo = placePhoto(project.document(placement.picture), placement.matches, 2400);
        !photo.image.isNull()) {
        QBuffer buffer(&map.picture);
        photo.image.save(&buffer, "PNG");
        map.pictureMm = {{photo.areaMm.left(), photo.areaMm.top()}, {photo.areaMm.width(), photo.areaMm.height()}};
    }
    return map;
}

} // namespace nearscan
