#pragma once

#include <QLabel>
#include <QObject>
#include <QPaintEvent>
#include <QString>
#include <QStringList>
#include <QWidget>

#include <functional>
#include <vector>

class QBoxLayout;
class QPushButton;
class QTableWidget;

namespace nearscan {

/// A coloured strip of plain text, hidden while it has none.
class Notice : public QLabel {
    Q_OBJECT

public:
    enum class Tone { Information, Warning, Failure };

    explicit Notice(QWidget* parent = nullptr);
    void tell(const QString& text, Tone tone = Tone::Failure);
    /// Makes mere information go away by itself, to give its room back.
    void setFading() { m_fades = true; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone m_tone = Tone::Failure;
    bool m_fades = false;
};

/// Plain text that wraps.
QLabel* paragraph(const QString& text = {});
/// In italics: greyed out, it would be hard to read.
QLabel* hint(const QString& text = {});
QLabel* headline(const QString& text = {}, double scale = 1.4);
QPushButton* button(const QString& name, const QString& text, const QObject* context,
                    const std::function<void()>& action);

/// Lays out widgets and layouts. Null is a stretch.
QBoxLayout* inRow(const std::vector<QObject*>& parts);
QBoxLayout* inColumn(const std::vector<QObject*>& parts);
QWidget* asWidget(QBoxLayout* layout);
QWidget* scrolling(QWidget* content);

/// Whole rows are selected, and the last column takes the room that is left.
QTableWidget* makeTable(const QString& name, const QStringList& header);
/// Only the columns from `firstEditable` on can be edited.
void fillTable(QTableWidget* table, const std::vector<QStringList>& rows, int firstEditable = 99);

/// These start in the folder that was used last, and return nothing if cancelled.
QStringList askForFiles(QWidget* parent, const QString& title, const QString& filter, bool several = false);
QString askForFolder(QWidget* parent, const QString& title);
/// The name that is proposed gives the extension, if the user leaves it out.
QString askWhereToSave(QWidget* parent, const QString& title, const QString& proposed, const QString& filter);

/// Where new projects and reports go unless the user says otherwise. It exists.
QString documentsFolder();

} // namespace nearscan
