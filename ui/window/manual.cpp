#include "window/manual.h"

#include "base/errors.h"
#include "common/widgets.h"

#include <QApplication>
#include <QDialog>
#include <QEvent>
#include <QFileInfo>
#include <QImage>
#include <QKeyEvent>
#include <QListWidget>
#include <QListWidgetItem>
#include <QTextBlock>
#include <QTextBlockFormat>
#include <QTextBrowser>
#include <QTextCursor>
#include <QTextDocument>
#include <QTextFrame>
#include <QTextTable>
#include <QTextTableFormat>
#include <QUrl>
#include <QVariant>

#include <algorithm>

namespace nearscan {

namespace {

constexpr int kPictureWidth = 780;

class PageBrowser : public QTextBrowser {
public:
    PageBrowser() {
        setObjectName("manualPage");
        document()->setDocumentMargin(16);
        connect(this, &QTextBrowser::sourceChanged, this, [this] { tidy(); });
    }

    QVariant loadResource(int type, const QUrl& name) override {
        const QVariant resource = QTextBrowser::loadResource(type, name);
        return type == QTextDocument::ImageResource
                   ? QImage::fromData(resource.toByteArray()).scaledToWidth(kPictureWidth, Qt::SmoothTransformation)
                   : resource;
    }

private:
    /// Qt sets Markdown without any air.
    void tidy() {
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            QTextCursor cursor(block);
            QTextBlockFormat format = block.blockFormat();
            format.setTopMargin(format.headingLevel() > 1 ? 18 : format.topMargin());
            format.setBottomMargin(format.headingLevel() > 0 ? 8 : format.bottomMargin());
            format.setNonBreakableLines(false);
            cursor.setBlockFormat(format);
        }
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setBorderCollapse(true);
                format.setBorderBrush(Qt::gray);
                format.setCellPadding(4);
                format.setTopMargin(6);
                format.setBottomMargin(8);
                table->setFormat(format);
            }
        }
    }
};

class HelpKey : public QObject {
public:
    using QObject::QObject;
    bool eventFilter(QObject* watched, QEvent* event) override {
        const auto* key = event->type() == QEvent::KeyPress ? dynamic_cast<const QKeyEvent*>(event) : nullptr;
        const auto* widget = qobject_cast<QWidget*>(watched);
        if (key == nullptr || key->key() != Qt::Key_F1 || widget == nullptr) {
            return false;
        }
        if (widget->window()->objectName() != "manual") {
            openManual(widget->window(), manualPageFor(widget));
        }
        return true;
    }
};

} // namespace

QString manualPageFor(const QWidget* widget) {
    static const std::vector<std::pair<const char*, const char*>> kPages{
        {"nearscan::CalibrationWizard", "calibrating"}, {"nearscan::ProbeView", "calibrating"},
        {"nearscan::ScanWizard", "scanning"},           {"nearscan::BenchWizard", "benches"},
        {"nearscan::TrafficWindow", "benches"},         {"nearscan::JogPanel", "benches"},
        {"nearscan::ProbeLibrary", "calibrating"},      {"nearscan::Wizard", "predicting"},
        {"nearscan::FindingsView", "predicting"},       {"nearscan::ProjectPage", "scanning"},
        {"nearscan::ReportDialog", "scanning"},         {"nearscan::SpotDialog", "scanning"},
        {"nearscan::PhotoDialog", "scanning"}};
    QWidget* window = widget->window();
    if (window->property("manualPage").isValid()) {
        return window->property("manualPage").toString();
    }
    const auto shown = window->findChildren<QWidget*>() << window;
    for (const auto& [type, page] : kPages) {
        if (std::ranges::any_of(shown, [&, name = type](const QWidget* part) {
                return part->inherits(name) && part->isVisible() && part->window() == window;
            })) {
            return page;
        }
    }
    return "tutorial";
}

void openManual(QWidget* parent, const QString& page) {
    auto* browser = new PageBrowser;
    auto* contents = new QListWidget;
    const std::vector<std::pair<QString, QString>> pages{
        {"tutorial", Text::tr("Tutorial")},        {"benches", Text::tr("Benches")},
        {"calibrating", Text::tr("Calibrating")},  {"scanning", Text::tr("Scanning")},
        {"predicting", Text::tr("Predicting")},    {"commands", Text::tr("Commands")},
        {"formats", Text::tr("Formats")},          {"profiles", Text::tr("Adding an instrument")},
        {"methods", Text::tr("Methods")},          {"figures", Text::tr("Accuracy and speed")},
        {"architecture", Text::tr("Architecture")}};
    const auto address = [](const QString& name) { return QUrl("qrc:/docs/" + name + ".md"); };
    for (const auto& [name, title] : pages) {
        (new QListWidgetItem(title, contents))->setData(Qt::UserRole, address(name));
    }
    contents->setFixedWidth(190);
    QObject::connect(contents, &QListWidget::currentItemChanged, browser, [browser](const QListWidgetItem* item) {
        if (item != nullptr && item->data(Qt::UserRole) != browser->source()) {
            browser->setSource(item->data(Qt::UserRole).toUrl());
        }
    });
    QObject::connect(browser, &QTextBrowser::sourceChanged, contents, [=](const QUrl& source) {
        contents->setCurrentRow(static_cast<int>(
            std::ranges::find(pages, QFileInfo(source.path()).baseName(), &std::pair<QString, QString>::first) -
            pages.begin()));
    });
    auto* dialog = new QDialog(parent);
    dialog->setObjectName("manual");
    dialog->setWindowTitle(Text::tr("Manual, in English"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setLayout(inRow({contents, browser}));
    dialog->resize(1080, 680);
    browser->setSource(address(page));
    dialog->show();
}

void helpOnF1(QWidget& window) {
    qApp->installEventFilter(new HelpKey(&window));
}

} // namespace nearscan
