#pragma once

#include "common/form_dialog.h"
#include "plots/map_plot.h"
#include "views/open_project.h"

namespace nearscan {

class Form;

/// Chooses a picture of the board, and places it by points that the user clicks on it and gives in mm.
class PhotoDialog : public FormDialog {
    Q_OBJECT

public:
    PhotoDialog(OpenProject& project, QWidget* parent);

private:
    void load(const QString& path);
    void showPicture();
    void apply();

    OpenProject& m_project;
    Background m_loading;
    QByteArray m_picture;
    QImage m_image;
    std::vector<Vec3> m_pixels;
    MapPlot* m_plot;
    Form* m_form;
};

} // namespace nearscan
