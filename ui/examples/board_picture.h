#pragma once

#include <QImage>

namespace nearscan {

/// A drawing of the simulated demo board, 10 pixels to the mm with a margin of 5 mm.
QImage drawDemoBoard();

class Project;
/// Puts it under the project's maps.
void addDemoBoardPicture(Project& project);

} // namespace nearscan
