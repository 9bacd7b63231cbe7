#include "project/database.h"

#include "base/errors.h"

#include <QDir>
#include <QFileInfo>
#include <QScopeGuard>
#include <QSqlError>
#include <QUuid>

namespace nearscan {

Database::Database(QString path, bool readOnly)
    : m_path(std::move(path)), m_connectionName(QUuid::createUuid().toString()),
      m_connection(QSqlDatabase::addDatabase("QSQLITE", m_connectionName)), m_readOnly(readOnly) {
    m_connection.setDatabaseName(QFileInfo(m_path).absoluteFilePath());
    m_connection.setConnectOptions(readOnly ? "QSQLITE_OPEN_READONLY" : "");
    if (!m_connection.open()) {
        const QString cause = m_connection.lastError().databaseText();
        close();
        throw InputError(Text::tr("%1 cannot be opened: %2.").arg(QDir::toNativeSeparators(m_path), cause));
    }
}

Database::~Database() {
    close();
}

void Database::close() {
    m_statements.clear();
    m_connection = QSqlDatabase();
    QSqlDatabase::removeDatabase(m_connectionName);
}

void Database::run(const QString& sql, const QVariantList& values, const RowReader& readRow) {
    auto found = m_statements.find(sql);
    if (found == m_statements.end()) {
        QSqlQuery prepared(m_connection);
        prepared.setForwardOnly(true);
        if (!prepared.prepare(sql)) {
            fail(prepared.lastError());
        }
        found = m_statements.emplace(sql, std::move(prepared)).first;
    }
    QSqlQuery& query = found->second;
    const auto finish = qScopeGuard([&] { query.finish(); });
    for (int i = 0; i < values.size(); ++i) {
        query.bindValue(i, values[i]);
    }
    if (query.exec() && readRow) {
        while (query.next()) {
            readRow(query);
        }
    }
    if (query.lastError().isValid()) {
        fail(query.lastError());
    }
}

QVariant Database::value(const QString& sql, const QVariantList& values) {
    QVariant result;
    run(sql, values, [&](const QSqlQuery& row) { result = row.value(0); });
    return result;
}

void Database::transaction(const std::function<void()>& work) {
    if (m_inTransaction) {
        work();
        return;
    }
    run(m_readOnly ? "BEGIN" : "BEGIN IMMEDIATE"); // a writer waits its turn here, rather than failing later
    m_inTransaction = true;
    const auto leave = qScopeGuard([&] { m_inTransaction = false; });
    try {
        work();
        run("COMMIT");
    } catch (...) {
        m_connection.rollback();
        throw;
    }
}

void Database::failDamaged() const {
    throw InputError(Text::tr("%1 is not a NearScan project, or is damaged.").arg(QDir::toNativeSeparators(m_path)));
}

void Database::fail(const QSqlError& error) const {
    enum class SqliteCode { Generic = 1, InputOutput = 10, Corrupt = 11, Full = 13, NotADatabase = 26 };
    using enum SqliteCode;
    const auto code = static_cast<SqliteCode>(error.nativeErrorCode().toInt() & 0xFF);
    if (code == Generic || code == Corrupt || code == NotADatabase) {
        failDamaged();
    }
    const QString cure =
        code == Full || code == InputOutput ? Text::tr(" Is the disk full? Free some space.") : QString();
    throw RunError(Text::tr("%1: %2.%3").arg(QDir::toNativeSeparators(m_path), error.databaseText(), cure));
}

} // namespace nearscan
