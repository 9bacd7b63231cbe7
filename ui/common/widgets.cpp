#include "common/widgets.h"

#include "common/background.h"
#include "files/user_library.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QColor>
#include <QDialog>
#include <QDir>
#include <QFileDialog>
#include <QFileInfo>
#include <QFont>
#include <QFrame>
#include <QHBoxLayout>
#include <QLayout>
#include <QPainter>
#include <QPushButton>
#include <QScrollArea>
#include <QSettings>
#include <QSignalBlocker>
#include <QSizePolicy>
#include <QStandardPaths>
#include <QTableWidget>
#include <QTableWidgetItem>
#include <QTimer>
#include <QVBoxLayout>

namespace nearscan {

namespace {

const QString kFolderKey = "folder";

QBoxLayout* filled(QBoxLayout* layout, const std::vector<QObject*>& parts) {
    for (QObject* part : parts) {
        if (auto* widget = qobject_cast<QWidget*>(part)) {
            layout->addWidget(widget);
        } else if (auto* inner = qobject_cast<QLayout*>(part)) {
            layout->addLayout(inner);
        } else {
            layout->addStretch(1);
        }
    }
    return layout;
}

QStringList chosenIn(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    QSettings().setValue(kFolderKey, QFileInfo(dialog.selectedFiles().value(0)).path());
    return dialog.selectedFiles();
}

QString lastFolder() {
    return QSettings().value(kFolderKey, documentsFolder()).toString();
}

} // namespace

Notice::Notice(QWidget* parent) : QLabel(parent) {
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setContentsMargins(10, 4, 5, 4);
    setTextInteractionFlags(Qt::TextSelectableByMouse);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    hide();
}

void Notice::tell(const QString& text, Tone tone) {
    constexpr int kFadeMs = 15'000;
    m_tone = tone;
    setText(text);
    setVisible(!text.isEmpty());
    if (m_fades && tone == Tone::Information) {
        QTimer::singleShot(kFadeMs, this, [this, text] { setVisible(isVisible() && this->text() != text); });
    }
}

void Notice::paintEvent(QPaintEvent* event) {
    // Tints that let the window's own colour through work on the light and the dark palette alike.
    QColor colour(nameOf(m_tone, {"#3c82dc", "#eba514", "#e13c32"}));
    QPainter painter(this);
    painter.fillRect(0, 0, 4, height(), colour);
    colour.setAlpha(50);
    painter.fillRect(rect(), colour);
    painter.end();
    QLabel::paintEvent(event);
}

QLabel* paragraph(const QString& text) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

QLabel* hint(const QString& text) {
    QLabel* label = paragraph(text);
    QFont font = label->font();
    font.setItalic(true);
    label->setFont(font);
    return label;
}

QLabel* headline(const QString& text, double scale) {
    QLabel* label = paragraph(text);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(true);
    label->setFont(font);
    return label;
}

QPushButton* button(const QString& name, const QString& text, const QObject* context,
                    const std::function<void()>& action) {
    auto* made = new QPushButton(text);
    made->setObjectName(name);
    made->setAutoDefault(false);
    QObject::connect(made, &QPushButton::clicked, context, [made, action] {
        try {
            action();
        } catch (const Error& error) {
            showFailure(made->window(), error.message());
        }
    });
    return made;
}

QBoxLayout* inRow(const std::vector<QObject*>& parts) {
    return filled(new QHBoxLayout, parts);
}

QBoxLayout* inColumn(const std::vector<QObject*>& parts) {
    return filled(new QVBoxLayout, parts);
}

QWidget* asWidget(QBoxLayout* layout) {
    auto* widget = new QWidget;
    layout->setContentsMargins({});
    widget->setLayout(layout);
    return widget;
}

QWidget* scrolling(QWidget* content) {
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setWidgetResizable(true);
    area->setWidget(content);
    content->setAutoFillBackground(false);
    area->viewport()->setAutoFillBackground(false);
    return area;
}

QTableWidget* makeTable(const QString& name, const QStringList& header) {
    auto* table = new QTableWidget(0, static_cast<int>(header.size()));
    table->setObjectName(name);
    table->setHorizontalHeaderLabels(header);
    table->horizontalHeader()->setStretchLastSection(true);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 8);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setWordWrap(false);
    return table;
}

void fillTable(QTableWidget* table, const std::vector<QStringList>& rows, int firstEditable) {
    const QSignalBlocker quiet(table);
    table->setRowCount(static_cast<int>(rows.size()));
    for (int row = 0; row < table->rowCount(); ++row) {
        for (int column = 0; column < table->columnCount(); ++column) {
            auto* item = new QTableWidgetItem(rows[static_cast<std::size_t>(row)].value(column));
            item->setFlags(item->flags().setFlag(Qt::ItemIsEditable, column >= firstEditable));
            table->setItem(row, column, item);
        }
    }
    for (int column = 0; column + 1 < table->columnCount(); ++column) {
        table->resizeColumnToContents(column);
    }
}

QStringList askForFiles(QWidget* parent, const QString& title, const QString& filter, bool several) {
    QFileDialog dialog(parent, title, lastFolder(),
                       (filter.isEmpty() ? QString() : filter + ";;") + Text::tr("All files (*)"));
    dialog.setFileMode(several ? QFileDialog::ExistingFiles : QFileDialog::ExistingFile);
    return chosenIn(dialog);
}

QString askForFolder(QWidget* parent, const QString& title) {
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setFileMode(QFileDialog::Directory);
    return chosenIn(dialog).value(0);
}

QString askWhereToSave(QWidget* parent, const QString& title, const QString& proposed, const QString& filter) {
    const QFileInfo name(QString(proposed).replace('/', '_'));
    QFileDialog dialog(parent, title, unusedPath(lastFolder(), name.completeBaseName(), '.' + name.suffix()), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(name.suffix());
    return chosenIn(dialog).value(0);
}

QString documentsFolder() {
    const QString folder = qEnvironmentVariableIsSet("NEARSCAN_DATA")
                               ? userFolder("projects")
                               : QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) + "/NearScan";
    QDir().mkpath(folder);
    return folder;
}

} // namespace nearscan
