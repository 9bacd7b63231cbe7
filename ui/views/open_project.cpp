#include "views/open_project.h"

#include <QCryptographicHash>
#include <QFile>
#include <QFileInfo>
#include <QUndoCommand>

#include <algorithm>
#include <utility>

namespace nearscan {

class OpenProject::Edit : public QUndoCommand {
public:
    Edit(OpenProject& project, const QString& what, Notes after, int mergeKey)
        : QUndoCommand(what), m_project(project), m_before(project.notes()), m_after(std::move(after)),
          m_mergeKey(mergeKey) {}

    void undo() override { m_project.setNotes(m_before); }
    void redo() override { m_project.setNotes(m_after); }
    [[nodiscard]] int id() const override { return m_mergeKey; }

    bool mergeWith(const QUndoCommand* other) override {
        m_after = dynamic_cast<const Edit&>(*other).m_after;
        return true;
    }

private:
    OpenProject& m_project;
    Notes m_before;
    Notes m_after;
    int m_mergeKey;
};

OpenProject::~OpenProject() {
    tidy(path());
}

/// Readers keep a writer from folding the project back into one file, so that is done once they have gone.
void OpenProject::tidy(const QString& path) {
    if (QFile::exists(path) && QFile::exists(path + "-wal")) {
        orderedWork().start([path] {
            try {
                const Project project(path, Project::Mode::Annotate);
            } catch (const Error& error) {
                qDebug() << error.message(); // another process is writing to it, and will do the same
            }
        });
    }
}

void OpenProject::open(const QString& path, const std::function<void()>& then) {
    const auto read = [path = QFileInfo(path).absoluteFilePath()](const Task&) {
        orderedWork().waitForDone();
        const Project project(path, Project::Mode::Read);
        Contents contents{path, project.scans(), {}, project.probes(), notesOf(project), analysesOf(project)};
        for (const ScanInfo& scan : contents.scans) {
            contents.pointCounts[scan.id] = project.pointCount(scan);
        }
        contents.pictures[contents.notes.photo.picture] = project.document(contents.notes.photo.picture);
        return contents;
    };
    const auto take = [this, then](Contents contents) {
        if (contents.path == m_contents.path) {
            // An import may have brought the first picture. All else in the notes comes from this window.
            const bool newPhoto = notes().photo.picture.isEmpty() && !contents.notes.photo.picture.isEmpty();
            const PhotoPlacement photo = newPhoto ? contents.notes.photo : notes().photo;
            contents.notes = m_contents.notes;
            contents.notes.photo = photo;
            contents.pictures.merge(m_contents.pictures);
            m_contents = std::move(contents);
            if (newPhoto) {
                placeItsPhoto();
            }
        } else {
            close();
            m_contents = std::move(contents);
            placeItsPhoto();
        }
        emit opened();
        if (then) {
            then();
        }
    };
    m_reading.run(read, take, [this](const QString& message) { emit failed(message); });
}

void OpenProject::close() {
    m_reading.cancel();
    m_placing.cancel();
    m_undo.clear();
    m_photo = {};
    const QString closed = std::exchange(m_contents, {}).path;
    emit opened();
    tidy(closed);
}

const ScanInfo* OpenProject::scan(qint64 id) const {
    const auto found = std::ranges::find(scans(), id, &ScanInfo::id);
    return found == scans().end() ? nullptr : &*found;
}

bool OpenProject::isComplete(const ScanInfo& scan) const {
    return m_contents.pointCounts.at(scan.id) >= scan.plannedPoints;
}

QByteArray OpenProject::picture(const QString& name) const {
    return m_contents.pictures.contains(name) ? m_contents.pictures.at(name) : QByteArray();
}

void OpenProject::edit(const QString& what, const std::function<void(Notes&)>& change, int mergeKey) {
    Notes after = notes();
    change(after);
    m_undo.push(new Edit(*this, what, after, mergeKey));
}

QString OpenProject::addPicture(const QByteArray& picture) {
    const QString name = "picture/" + QCryptographicHash::hash(picture, QCryptographicHash::Sha1).toHex();
    m_contents.pictures[name] = picture;
    write([=](Project& project) { project.putDocument(name, picture); });
    return name;
}

void OpenProject::write(const std::function<void(Project&)>& work, const std::function<void()>& then) {
    orderedWork().start([this, self = QPointer<QObject>(this), path = path(), work, then] {
        try {
            Project project(path, Project::Mode::Annotate);
            work(project);
        } catch (...) {
            postToWindow(self, [this, message = messageOf(std::current_exception())] { emit failed(message); });
            return;
        }
        if (then) {
            postToWindow(self, then);
        }
    });
}

void OpenProject::setNotes(const Notes& notes) {
    const bool moved =
        notes.photo.picture != m_contents.notes.photo.picture || notes.photo.matches != m_contents.notes.photo.matches;
    m_contents.notes = notes;
    write([notes](Project& project) { saveNotes(project, notes); });
    if (moved) {
        placeItsPhoto();
    }
    emit notesChanged();
}

void OpenProject::placeItsPhoto() {
    const auto place = [picture = picture(notes().photo.picture), matches = notes().photo.matches](const Task&) {
        return placePhoto(picture, matches, 1600);
    };
    const auto take = [this](const PlacedPhoto& photo) {
        m_photo = photo;
        emit notesChanged();
    };
    m_placing.run(place, take, [this](const QString& message) { emit failed(message); });
}

} // namespace nearscan
