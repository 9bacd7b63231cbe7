#pragma once

#include "base/maths.h"

#include <QLabel>
#include <QWidget>

#include <map>
#include <optional>

class QComboBox;
class QGridLayout;
class QLineEdit;

namespace nearscan {

/// Labelled fields, known by name. Numbers take units and either decimal sign, and a mistake is flagged beside them.
class Form : public QWidget {
    Q_OBJECT

public:
    explicit Form(QWidget* parent = nullptr);

    /// The units "mm" and "Hz" accept others of their kind; a bare frequency is in MHz, a bare "bandwidth" in Hz.
    /// With a `placeholder` it may stay empty.
    void addNumber(const QString& name, const QString& label, const QString& unit, Interval allowed,
                   std::optional<double> value, const QString& placeholder = {});
    void addNumbers(const QString& name, const QString& label, const QString& unit, Interval allowed,
                    const std::vector<double>& values, const QString& placeholder = {});
    void addText(const QString& name, const QString& label, const QString& text = {}, const QString& placeholder = {});
    /// With `newName`, it is a file to be written.
    void addPath(const QString& name, const QString& label, const QString& filter, const QString& placeholder = {},
                 const QString& newName = {});
    QComboBox* addChoice(const QString& name, const QString& label, const QStringList& choices, int index = 0);
    void addCheck(const QString& name, const QString& label, bool checked = false);
    void addHeading(const QString& text);
    /// Across both columns if there is no label.
    void addWidget(const QString& name, const QString& label, QWidget* widget);

    /// To the right of a field that is typed into.
    void addBeside(const QString& name, QWidget* widget);

    // These throw InputError that names the field.
    [[nodiscard]] double number(const QString& name) const;
    [[nodiscard]] int integer(const QString& name) const;
    [[nodiscard]] std::optional<double> optionalNumber(const QString& name) const;
    [[nodiscard]] std::vector<double> numbers(const QString& name) const;
    /// Exactly so many numbers.
    [[nodiscard]] std::vector<double> numbers(const QString& name, std::size_t count) const;
    [[nodiscard]] Interval interval(const QString& name) const;
    [[noreturn]] void fail(const QString& name, const QString& cause) const;

    [[nodiscard]] QString text(const QString& name) const;
    [[nodiscard]] int index(const QString& name) const;
    template <typename Enum>
    [[nodiscard]] Enum choice(const QString& name) const {
        return static_cast<Enum>(index(name));
    }
    [[nodiscard]] bool isChecked(const QString& name) const;
    [[nodiscard]] bool isShown(const QString& name) const;
    [[nodiscard]] QComboBox* box(const QString& name) const;

    // None of these emits changed().
    void setNumbers(const QString& name, const std::vector<double>& values);
    void setNumber(const QString& name, std::optional<double> value);
    void setText(const QString& name, const QString& text);
    void setIndex(const QString& name, int index);
    void setChoices(const QString& name, const QStringList& choices);
    void setChecked(const QString& name, bool checked);
    void setShown(const QStringList& names, bool shown);

    /// Takes the values that were last entered under this name, and keeps them from now on.
    void persistAs(const QString& group, const QStringList& except = {});

signals:
    void changed(const QString& name);

private:
    struct Field {
        QString label;
        QLabel* caption = nullptr;
        QWidget* row = nullptr;
        QLineEdit* edit = nullptr;
        QLabel* problem = nullptr;
        QString unit;
        Interval allowed;
        bool isList = false;
        bool shown = true;
    };

    QLineEdit* addEdit(const QString& name, const QString& label, const QString& placeholder, QWidget* beside);
    [[nodiscard]] static std::vector<double> parse(const Field& field, QString& problem);
    void flag(const Field& field, const QString& problem) const;

    QGridLayout* m_layout; ///< not a QFormLayout: in Qt 6.4 that writes out of bounds when rows are hidden
    std::map<QString, Field> m_fields;
};

/// Makes forms that stand above each other look like one.
void alignLabels(const std::vector<Form*>& forms);

} // namespace nearscan
