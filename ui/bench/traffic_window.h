#pragma once

#include "transport/traffic_log.h"

#include <QDialog>

class QPlainTextEdit;

namespace nearscan {

/// What goes over the wires, with its times, and a button to save it for a bug report.
class TrafficWindow : public QDialog {
    Q_OBJECT

public:
    TrafficWindow(const TrafficLog& log, QWidget* parent);

    void saveAs(const QString& path) const;

private:
    const TrafficLog& m_log;
    QPlainTextEdit* m_text;
    std::size_t m_next = 0;
};

} // namespace nearscan
