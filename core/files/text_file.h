#pragma once

#include <QByteArray>
#include <QIODevice>
#include <QString>

#include <functional>
#include <string_view>
#include <vector>

namespace nearscan {

struct TextLine {
    std::size_t number = 0; ///< from 1
    std::string_view text;  ///< trimmed
};

/// The one reader under all text formats. Takes UTF-8, UTF-16, UTF-32 and Windows-1252 with any line ends.
class TextFile {
public:
    /// Throws InputError if the file is missing, empty, too large or not text.
    explicit TextFile(const QString& path);
    /// From an archive, for example. `name` is for messages.
    TextFile(QString name, QByteArray bytes);

    [[nodiscard]] const QString& path() const { return m_path; }
    /// UTF-8, with LF line ends.
    [[nodiscard]] const QByteArray& content() const { return m_content; }
    /// The lines that are not blank. They point into this object.
    [[nodiscard]] std::vector<TextLine> lines() const;

    /// Throws an InputError that names the file and the line.
    [[noreturn]] void fail(std::size_t line, const QString& cause) const;
    [[noreturn]] void fail(const QString& cause) const;

private:
    QString m_path;
    QByteArray m_content;
};

/// Throws InputError if the file is missing or too large.
QByteArray readBytes(const QString& path);

std::string_view trimmed(std::string_view text);
/// Splits at runs of blanks and tabs, into `words`, whose memory is reused.
void splitWords(std::string_view text, std::vector<std::string_view>& words);
QString toQString(std::string_view text);
/// Short and printable, for quoting in a message.
QString excerpt(std::string_view text);

/// Replaces the file in one step, so that a failure leaves the earlier one whole. Throws RunError.
void writeFile(const QString& path, const QByteArray& content);
void writeFile(const QString& path, const std::function<void(QIODevice&)>& write);

} // namespace nearscan
