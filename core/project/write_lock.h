#pragma once

#include <QString>

#include <memory>

namespace nearscan {

/// Keeps other processes from writing to a project. Inside one process any number may hold it, but only one of them
/// exclusively.
class WriteLock {
public:
    /// Throws InputError if it cannot be had.
    WriteLock(const QString& path, bool exclusive);
    ~WriteLock();
    Q_DISABLE_COPY_MOVE(WriteLock)

    [[nodiscard]] bool isShared() const { return m_held.use_count() > 1; }

private:
    struct Held;
    std::shared_ptr<Held> m_held;
    bool m_exclusive;
};

} // namespace nearscan
