#include "bench/traffic_window.h"

#include "common/widgets.h"
#include "files/text_file.h"

#include <QFontDatabase>
#include <QPlainTextEdit>
#include <QSysInfo>
#include <QTimer>

namespace nearscan {

TrafficWindow::TrafficWindow(const TrafficLog& log, QWidget* parent)
    : QDialog(parent), m_log(log), m_text(new QPlainTextEdit) {
    constexpr int kShownLines = 2000;
    constexpr int kLinesAtOnce = 300;
    setWindowTitle(tr("Instrument traffic"));
    setAttribute(Qt::WA_DeleteOnClose);
    m_text->setReadOnly(true);
    m_text->setMaximumBlockCount(kShownLines);
    m_text->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_text->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_text->setPlaceholderText(tr("Nothing has been sent yet."));
    const auto save = [this] {
        if (const QString path = askWhereToSave(this, windowTitle(), "traffic.txt", "*.txt"); !path.isEmpty()) {
            saveAs(path);
        }
    };
    setLayout(inColumn({m_text, inRow({paragraph(tr("The file gets the last %1 entries.").arg(TrafficLog::kCapacity)),
                                       button("save", tr("Save…"), this, save)})}));
    resize(900, 520);
    const auto follow = [this] {
        if (const QStringList lines = m_log.linesFrom(m_next, kLinesAtOnce); !lines.isEmpty()) {
            m_text->appendPlainText(lines.join('\n'));
        }
    };
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, follow);
    timer->start(200);
    follow();
}

void TrafficWindow::saveAs(const QString& path) const {
    std::size_t first = 0;
    writeFile(path, ("NearScan " NEARSCAN_VERSION " on " + QSysInfo::prettyProductName() + '\n' +
                     m_log.linesFrom(first).join('\n') + '\n')
                        .toUtf8());
}

} // namespace nearscan
