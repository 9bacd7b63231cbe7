#include "views/photo_dialog.h"

#include "common/form.h"
#include "common/widgets.h"

#include <QFileInfo>

#include <algorithm>

namespace nearscan {

namespace {

constexpr std::size_t kMostMatches = 4;

QString matchField(std::size_t index) {
    return "match" + QString::number(index + 1);
}

} // namespace

PhotoDialog::PhotoDialog(OpenProject& project, QWidget* parent)
    : FormDialog(tr("Photo of the board"), parent), m_project(project),
      m_picture(project.picture(project.notes().photo.picture)), m_image(QImage::fromData(m_picture)),
      m_plot(new MapPlot), m_form(new Form) {
    m_form->addPath("picture", tr("Picture"), tr("Pictures (*.jpg *.jpeg *.png *.bmp)"));
    const auto& matches = project.notes().photo.matches;
    for (std::size_t i = 0; i < kMostMatches; ++i) {
        m_form->addNumbers(matchField(i), tr("Point %1 is at x; y").arg(i + 1), "mm", kPositionRangeMm,
                           i < matches.size() ? std::vector{matches[i].boardMm.x, matches[i].boardMm.y}
                                              : std::vector<double>());
    }
    std::ranges::transform(matches, std::back_inserter(m_pixels), &PictureMatch::pixel);
    const auto forget = [this](bool picture) {
        m_pixels.clear();
        m_image = picture ? QImage() : m_image;
        showPicture();
    };
    QWidget* side = asWidget(inColumn(
        {m_form,
         paragraph(
             tr("Click two to four places that you know on the board, such as its corners, and enter where each is. "
                "Two place a picture taken from straight above; four also correct its perspective.")),
         inRow({button("clear", tr("Clear the points"), this, [=] { forget(false); }),
                button("remove", tr("No picture"), this, [=] { forget(true); })}),
         nullptr}));
    side->setFixedWidth(380);
    setContent(asWidget(inRow({m_plot, side})), [this] { apply(); });
    resize(1050, 600);
    connect(m_form, &Form::changed, this, [this](const QString& name) {
        if (name == "picture" && QFileInfo(m_form->text(name)).isFile()) {
            load(m_form->text(name));
        }
    });
    connect(m_plot, &MapPlot::clicked, this, [this](Vec3 place) {
        if (m_pixels.size() < kMostMatches && !m_image.isNull()) {
            m_pixels.push_back({place.x, m_image.height() - place.y});
            showPicture();
        }
    });
    showPicture();
}

void PhotoDialog::load(const QString& path) {
    const auto read = [path](const Task&) {
        const QByteArray picture = importPicture(path);
        return std::pair(picture, QImage::fromData(picture));
    };
    const auto take = [this](const std::pair<QByteArray, QImage>& read) {
        std::tie(m_picture, m_image) = read;
        m_pixels.clear();
        notice().tell({});
        showPicture();
    };
    m_loading.run(read, take, [this](const QString& message) { notice().tell(message); });
}

void PhotoDialog::showPicture() {
    MapScene scene{.photo = {m_image, m_image.rect()}, .inPixels = true};
    for (std::size_t i = 0; i < kMostMatches; ++i) {
        m_form->setShown({matchField(i)}, i < m_pixels.size());
        if (i < m_pixels.size()) {
            scene.chart.marks.push_back({{m_pixels[i].x, m_image.height() - m_pixels[i].y}, QString::number(i + 1)});
        }
    }
    m_plot->setScene(scene);
}

void PhotoDialog::apply() {
    PhotoPlacement photo{.mapOpacity = m_project.notes().photo.mapOpacity};
    if (!m_image.isNull()) {
        for (std::size_t i = 0; i < m_pixels.size(); ++i) {
            const auto mm = m_form->numbers(matchField(i), 2);
            photo.matches.push_back({m_pixels[i], {mm[0], mm[1]}});
        }
        placePicture(photo.matches);
        photo.picture = m_project.addPicture(m_picture);
    }
    m_project.edit(tr("photo"), [&](Notes& notes) { notes.photo = photo; });
}

} // namespace nearscan
