#include "examples/board_picture.h"

#include "project/notes.h"
#include "project/project.h"
#include "simulator/world.h"

#include <QBuffer>
#include <QColor>
#include <QPainter>

namespace nearscan {

QImage drawDemoBoard() {
    QImage image(700, 500, QImage::Format_RGB32);
    image.fill(QColor(225, 222, 215));
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setTransform({10, 0, 0, -10, 50, 450});
    painter.fillRect(QRectF(0, 0, kDemoBoardSizeMm.x, kDemoBoardSizeMm.y), QColor(24, 98, 60));
    for (const World::Trace& trace : World::demoTraces()) {
        const double length = trace.line.length / kMillimetre;
        const double width = trace.line.width / kMillimetre;
        painter.save();
        painter.translate(trace.centre.x / kMillimetre, trace.centre.y / kMillimetre);
        painter.rotate(trace.angle / kDegree);
        painter.fillRect(QRectF(-length / 2, -width / 2, length, width), QColor(240, 205, 120));
        painter.fillRect(QRectF(length / 2, -1.5, 3, 3), QColor(30, 30, 32));
        painter.fillRect(QRectF(-length / 2 - 2, -1, 2, 2), QColor(210, 210, 215));
        painter.restore();
    }
    painter.end();
    return image;
}

void addDemoBoardPicture(Project& project) {
    QBuffer buffer;
    drawDemoBoard().save(&buffer, "PNG");
    Notes notes = notesOf(project);
    notes.photo = {"picture/demo-board", {{{50, 450}, {0, 0}}, {{650, 50}, kDemoBoardSizeMm}}};
    project.putDocument(notes.photo.picture, buffer.data());
    saveNotes(project, notes);
}

} // namespace nearscan
