#include "common/form.h"

#include "base/errors.h"
#include "base/numbers.h"
#include "common/widgets.h"
#include "fields/field.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QGridLayout>
#include <QLineEdit>
#include <QMetaProperty>
#include <QRegularExpression>
#include <QSettings>
#include <QSignalBlocker>
#include <QSizePolicy>

#include <utility>

namespace nearscan {

namespace {

bool isFrequency(const QString& unit) {
    return unit == "Hz" || unit == "bandwidth";
}

std::optional<double> parseIn(const QString& unit, QString text) {
    if (isFrequency(unit)) {
        return parseQuantity(text, Quantity::Frequency, unit == "Hz" ? 1e6 : 1);
    }
    if (unit != "mm" && !unit.isEmpty() && text.trimmed().endsWith(unit, Qt::CaseInsensitive)) {
        text = text.trimmed().chopped(unit.size());
    }
    return parseQuantity(text, unit == "mm" ? Quantity::Length : Quantity::Plain);
}

QString shownIn(const QString& unit, double value) {
    const int thousands = isFrequency(unit) && value >= 1 ? std::min(static_cast<int>(std::log10(value) / 3), 3) : 0;
    return formatNumber(value / std::pow(1000, thousands)) +
           (isFrequency(unit) ? QStringList{" Hz", " kHz", " MHz", " GHz"}.at(thousands) : QString());
}

} // namespace

Form::Form(QWidget* parent) : QWidget(parent), m_layout(new QGridLayout(this)) {
    m_layout->setContentsMargins({});
    m_layout->setColumnStretch(1, 1);
    m_layout->setAlignment(Qt::AlignTop);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    setMaximumWidth(700);
}

void Form::addWidget(const QString& name, const QString& label, QWidget* widget) {
    m_fields[name] = {.label = label, .row = widget};
    const int row = m_layout->rowCount();
    if (label.isEmpty()) {
        m_layout->addWidget(widget, row, 0, 1, 2);
        return;
    }
    // Level with the field's first line, whatever is shown below that.
    auto* caption = new QLabel(label);
    caption->setBuddy(widget);
    caption->setMinimumHeight(std::min(QLineEdit().sizeHint().height(), widget->sizeHint().height()));
    m_layout->addWidget(caption, row, 0, Qt::AlignTop);
    m_layout->addWidget(widget, row, 1);
    m_fields[name].caption = caption;
}

void Form::addBeside(const QString& name, QWidget* widget) {
    m_fields.at(name).row->layout()->itemAt(0)->layout()->addWidget(widget);
}

bool Form::isShown(const QString& name) const {
    return m_fields.at(name).shown;
}

void alignLabels(const std::vector<Form*>& forms) {
    QList<QLabel*> labels;
    int widest = 0;
    for (const Form* form : forms) {
        for (QLabel* label : form->findChildren<QLabel*>(Qt::FindDirectChildrenOnly)) {
            if (!label->wordWrap()) {
                labels << label;
                widest = std::max(widest, label->sizeHint().width());
            }
        }
    }
    for (QLabel* label : labels) {
        label->setMinimumWidth(widest);
    }
}

void Form::addHeading(const QString& text) {
    addWidget(text, {}, headline(text, 1));
}

QLineEdit* Form::addEdit(const QString& name, const QString& label, const QString& placeholder, QWidget* beside) {
    auto* edit = new QLineEdit;
    edit->setObjectName(name);
    edit->setAccessibleName(label);
    edit->setPlaceholderText(placeholder);
    edit->setMinimumWidth(70);
    QLabel* problem = paragraph();
    problem->setStyleSheet("color: #e0443a");
    QBoxLayout* column = inColumn({beside == nullptr ? inRow({edit}) : inRow({edit, beside}), problem});
    addWidget(name, label, asWidget(column));
    problem->hide();
    m_fields[name].edit = edit;
    m_fields[name].problem = problem;
    connect(edit, &QLineEdit::textChanged, this, [this, name] { emit changed(name); });
    return edit;
}

void Form::addNumbers(const QString& name, const QString& label, const QString& unit, Interval allowed,
                      const std::vector<double>& values, const QString& placeholder) {
    auto* suffix = new QLabel(isFrequency(unit) ? QString() : unit);
    suffix->setMinimumWidth(fontMetrics().horizontalAdvance("dBm"));
    const QLineEdit* edit = addEdit(name, label, placeholder, suffix);
    Field& field = m_fields[name];
    field.unit = unit;
    field.allowed = allowed;
    field.isList = true;
    setNumbers(name, values);
    const auto check = [this, &field](bool always) {
        QString problem;
        std::ignore = parse(field, problem);
        if (always || problem.isEmpty()) {
            flag(field, problem);
        }
    };
    connect(edit, &QLineEdit::textChanged, this, [check] { check(false); });
    connect(edit, &QLineEdit::editingFinished, this, [check] { check(true); });
}

void Form::addNumber(const QString& name, const QString& label, const QString& unit, Interval allowed,
                     std::optional<double> value, const QString& placeholder) {
    addNumbers(name, label, unit, allowed, value ? std::vector{*value} : std::vector<double>(), placeholder);
    m_fields[name].isList = false;
}

void Form::addText(const QString& name, const QString& label, const QString& text, const QString& placeholder) {
    addEdit(name, label, placeholder, nullptr);
    setText(name, text);
}

void Form::addPath(const QString& name, const QString& label, const QString& filter, const QString& placeholder,
                   const QString& newName) {
    const auto browse = [=, this] {
        const QString path = newName.isEmpty() ? askForFiles(this, label, filter).value(0)
                                               : askWhereToSave(this, label, newName, filter);
        if (!path.isEmpty()) {
            m_fields.at(name).edit->setText(QDir::toNativeSeparators(path));
        }
    };
    addEdit(name, label, placeholder, button(name + "Browse", tr("Browse…"), this, browse));
}

QComboBox* Form::addChoice(const QString& name, const QString& label, const QStringList& choices, int index) {
    auto* combo = new QComboBox;
    combo->setObjectName(name);
    combo->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    combo->setMinimumContentsLength(8);
    combo->addItems(choices);
    combo->setCurrentIndex(index);
    addWidget(name, label, combo);
    connect(combo, &QComboBox::currentIndexChanged, this, [this, name] { emit changed(name); });
    return combo;
}

void Form::addCheck(const QString& name, const QString& label, bool checked) {
    auto* check = new QCheckBox(label);
    check->setObjectName(name);
    check->setChecked(checked);
    addWidget(name, {}, check);
    connect(check, &QCheckBox::toggled, this, [this, name] { emit changed(name); });
}

std::vector<double> Form::parse(const Field& field, QString& problem) {
    static const QRegularExpression kSeparator(R"(\s*;\s*|,\s+|\s+(?=[-+\d]))");
    const QString text = field.edit->text().trimmed();
    if (text.isEmpty()) {
        problem = field.edit->placeholderText().isEmpty() ? tr("Enter a value.") : QString();
        return {};
    }
    std::vector<double> values;
    for (const QString& part : field.isList ? text.split(kSeparator, Qt::SkipEmptyParts) : QStringList{text}) {
        const auto value = parseIn(field.unit, part);
        if (!value) {
            problem = tr("\"%1\" is not a number.").arg(part.left(30));
        } else if (*value <= 0 && field.allowed.low > 0) {
            problem = tr("It must be positive.");
        } else if (!field.allowed.contains(*value)) {
            problem = tr("It must be between %1 and %2.")
                          .arg(shownIn(field.unit, field.allowed.low), shownIn(field.unit, field.allowed.high));
        }
        values.push_back(value.value_or(0));
    }
    return values;
}

void Form::flag(const Field& field, const QString& problem) const {
    if (field.problem != nullptr && isEnabled()) {
        field.problem->setText(problem);
        field.problem->setVisible(!problem.isEmpty());
    }
}

void Form::fail(const QString& name, const QString& cause) const {
    throw InputError(tr("%1: %2").arg(m_fields.at(name).label, cause));
}

std::vector<double> Form::numbers(const QString& name) const {
    QString problem;
    const Field& field = m_fields.at(name);
    auto values = parse(field, problem);
    if (!field.edit->hasFocus()) {
        flag(field, problem); // half a number is no mistake yet
    }
    if (!problem.isEmpty()) {
        fail(name, problem);
    }
    return values;
}

std::vector<double> Form::numbers(const QString& name, std::size_t count) const {
    auto values = numbers(name);
    if (values.size() != count) {
        fail(name, tr("Enter %1 numbers, separated by semicolons.").arg(count));
    }
    return values;
}

Interval Form::interval(const QString& name) const {
    const auto ends = numbers(name, 2);
    if (ends[0] > ends[1]) {
        fail(name, tr("The lower number comes first."));
    }
    return {ends[0], ends[1]};
}

std::optional<double> Form::optionalNumber(const QString& name) const {
    const auto values = numbers(name);
    return values.empty() ? std::nullopt : std::optional(values.front());
}

double Form::number(const QString& name) const {
    return optionalNumber(name).value_or(0);
}

int Form::integer(const QString& name) const {
    if (number(name) != std::round(number(name))) {
        fail(name, tr("It must be a whole number."));
    }
    return static_cast<int>(number(name));
}

QString Form::text(const QString& name) const {
    const Field& field = m_fields.at(name);
    return (field.edit != nullptr ? field.edit->text() : box(name)->currentText()).trimmed();
}

QComboBox* Form::box(const QString& name) const {
    return qobject_cast<QComboBox*>(m_fields.at(name).row);
}

int Form::index(const QString& name) const {
    return std::max(box(name)->currentIndex(), 0);
}

bool Form::isChecked(const QString& name) const {
    return m_fields.at(name).row->property("checked").toBool();
}

void Form::setText(const QString& name, const QString& text) {
    const QSignalBlocker quiet(this);
    if (QLineEdit* edit = m_fields.at(name).edit) {
        edit->setText(text);
        edit->setCursorPosition(0);
    } else {
        box(name)->setCurrentText(text);
    }
}

void Form::setNumbers(const QString& name, const std::vector<double>& values) {
    QStringList texts;
    for (const double value : values) {
        texts << shownIn(m_fields.at(name).unit, value);
    }
    setText(name, texts.join("; "));
}

void Form::setNumber(const QString& name, std::optional<double> value) {
    setNumbers(name, value ? std::vector{*value} : std::vector<double>());
}

void Form::setIndex(const QString& name, int index) {
    const QSignalBlocker quiet(this);
    box(name)->setCurrentIndex(index);
}

void Form::setChoices(const QString& name, const QStringList& choices) {
    const QSignalBlocker quiet(this);
    const QString before = box(name)->currentText();
    box(name)->clear();
    box(name)->addItems(choices);
    box(name)->setCurrentText(before);
}

void Form::setChecked(const QString& name, bool checked) {
    const QSignalBlocker quiet(this);
    m_fields.at(name).row->setProperty("checked", checked);
}

void Form::setShown(const QStringList& names, bool shown) {
    for (const QString& name : names) {
        Field& field = m_fields.at(name);
        if (std::exchange(field.shown, shown) == shown) {
            continue;
        }
        field.row->setVisible(shown);
        if (field.caption != nullptr) {
            field.caption->setVisible(shown);
        }
    }
}

void Form::persistAs(const QString& group, const QStringList& except) {
    const QSettings settings;
    for (const auto& [name, field] : m_fields) {
        QWidget* widget = field.edit != nullptr ? field.edit : field.row;
        const QMetaProperty property = widget->metaObject()->userProperty();
        const QString key = group + '/' + name;
        if (except.contains(name) || !property.isValid()) {
            continue;
        }
        if (settings.contains(key)) {
            property.write(widget, settings.value(key));
        }
        connect(this, &Form::changed, this, [=, own = name](const QString& which) {
            if (which == own) {
                QSettings().setValue(key, property.read(widget));
            }
        });
    }
}

} // namespace nearscan
