#pragma once

#include <QColor>
#include <QContextMenuEvent>
#include <QEvent>
#include <QPaintDevice>
#include <QWidget>

class QCustomPlot;
class QIODevice;
class QPicture;

namespace nearscan {

/// What all plots share: the palette, and a menu to copy or save them.
class Plot : public QWidget {
    Q_OBJECT

public:
    explicit Plot(QWidget* parent = nullptr);

    /// In vectors, black on white.
    [[nodiscard]] QPicture toPicture(QSize size);
    /// PNG, SVG, PDF or CSV, by the extension. Throws RunError.
    void saveAs(const QString& path);
    void copyToClipboard();
    [[nodiscard]] QSize sizeHint() const override { return {420, 260}; }

protected:
    [[nodiscard]] QCustomPlot& canvas() const { return *m_canvas; }
    /// Soon, and once for many changes.
    void redraw() const;
    void changeEvent(QEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    virtual void writeData(QIODevice& device) const = 0;

private:
    void useColours(const QColor& ink, const QColor& paper);
    void paintOn(QPaintDevice& device, QSize size);

    QCustomPlot* m_canvas;
    bool m_onPaper = false;
};

} // namespace nearscan
