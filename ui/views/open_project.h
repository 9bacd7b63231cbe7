#pragma once

#include "common/background.h"
#include "plots/photo.h"
#include "project/analysis.h"
#include "project/notes.h"
#include "project/project.h"

#include <QUndoStack>

namespace nearscan {

/// The project in the window: what it holds but for the readings, and the user's edits, which can be undone and are
/// saved as they are made.
class OpenProject : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;
    ~OpenProject() override;
    Q_DISABLE_COPY_MOVE(OpenProject)

    /// Reads it in the background, the same one again too. If that fails, the one that is open stays.
    void open(const QString& path, const std::function<void()>& then = {});

    void close();

    /// Empty if none is open.
    [[nodiscard]] const QString& path() const { return m_contents.path; }
    [[nodiscard]] const std::vector<ScanInfo>& scans() const { return m_contents.scans; }
    [[nodiscard]] const ScanInfo* scan(qint64 id) const;
    [[nodiscard]] bool isComplete(const ScanInfo& scan) const;
    [[nodiscard]] const std::vector<Probe>& probes() const { return m_contents.probes; }
    [[nodiscard]] const std::vector<Analysis>& analyses() const { return m_contents.analyses; }
    [[nodiscard]] const Notes& notes() const { return m_contents.notes; }
    [[nodiscard]] const PlacedPhoto& photo() const { return m_photo; }
    [[nodiscard]] QByteArray picture(const QString& name) const;
    QUndoStack& undoStack() { return m_undo; }

    /// Steps with the same `mergeKey` that follow each other are undone together.
    void edit(const QString& what, const std::function<void(Notes&)>& change, int mergeKey = -1);
    /// Returns the name to place it by.
    QString addPicture(const QByteArray& picture);
    /// In the background, after all that was written before.
    void write(const std::function<void(Project&)>& work, const std::function<void()>& then = {});

signals:
    void opened();
    void notesChanged();
    void failed(const QString& message);

private:
    class Edit;
    struct Contents {
        QString path;
        std::vector<ScanInfo> scans;
        std::map<qint64, std::size_t> pointCounts;
        std::vector<Probe> probes;
        Notes notes;
        std::vector<Analysis> analyses;
        std::map<QString, QByteArray> pictures;
    };

    void setNotes(const Notes& notes);
    void placeItsPhoto();
    static void tidy(const QString& path);

    Contents m_contents;
    PlacedPhoto m_photo;
    QUndoStack m_undo;
    Background m_reading;
    Background m_placing;
};

} // namespace nearscan
