#include "project/write_lock.h"

#include "base/errors.h"

#include <QDir>
#include <QFileInfo>
#include <QLockFile>

#include <map>
#include <mutex>
#include <utility>

namespace nearscan {

namespace {

std::mutex& registryMutex() {
    static std::mutex mutex;
    return mutex;
}

} // namespace

struct WriteLock::Held {
    explicit Held(const QString& path) : file(path) {}

    QLockFile file;
    bool exclusive = false;
};

WriteLock::WriteLock(const QString& path, bool exclusive) : m_exclusive(exclusive) {
    static std::map<QString, std::weak_ptr<Held>> registry;
    const QFileInfo file(path);
    const QString name =
        (file.exists() ? file.canonicalFilePath() : QDir(file.dir().canonicalPath()).filePath(file.fileName())) +
        ".lock";
    const QString locked = Text::tr("%1 is locked: another NearScan is writing to it. Stop that one first.")
                               .arg(QDir::toNativeSeparators(path));
    const std::scoped_lock guard(registryMutex());
    auto held = registry[name].lock();
    if (!held) {
        held = std::make_shared<Held>(name);
        held->file.setStaleLockTime(0); // only the death of its owner frees a lock, however long the scan
        if (!file.dir().exists() || !held->file.tryLock()) {
            throw InputError(
                held->file.error() == QLockFile::LockFailedError
                    ? locked
                    : Text::tr(
                          "%1 cannot be written. Check that its folder exists, has free space and is not read-only.")
                          .arg(QDir::toNativeSeparators(path)));
        }
        registry[name] = held;
    }
    if (exclusive && std::exchange(held->exclusive, true)) {
        throw InputError(locked);
    }
    m_held = held;
}

WriteLock::~WriteLock() {
    const std::scoped_lock guard(registryMutex());
    m_held->exclusive = m_held->exclusive && !m_exclusive;
    m_held.reset();
}

} // namespace nearscan
