#pragma once

#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QString>
#include <QVariant>
#include <QVariantList>

#include <functional>
#include <map>

namespace nearscan {

/// One connection to an SQLite file, for the thread that made it. A failure throws an Error that names the file.
class Database {
public:
    Database(QString path, bool readOnly);
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    using RowReader = std::function<void(const QSqlQuery&)>;

    /// Statements are prepared once and kept.
    void run(const QString& sql, const QVariantList& values = {}, const RowReader& readRow = {});
    /// The first column of the last row; invalid if there is no row.
    QVariant value(const QString& sql, const QVariantList& values = {});
    /// All of `work` or none of it; reads inside it see one state of the file. May be nested.
    void transaction(const std::function<void()>& work);

    [[nodiscard]] const QString& path() const { return m_path; }
    [[noreturn]] void failDamaged() const;

private:
    [[noreturn]] void fail(const QSqlError& error) const;
    void close();

    QString m_path;
    QString m_connectionName;
    QSqlDatabase m_connection;
    std::map<QString, QSqlQuery> m_statements;
    bool m_readOnly;
    bool m_inTransaction = false;
};

} // namespace nearscan
