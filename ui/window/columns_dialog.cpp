#include "window/columns_dialog.h"

#include "base/numbers.h"
#include "common/form.h"
#include "common/form_dialog.h"
#include "common/widgets.h"
#include "files/map_columns.h"

#include <QComboBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QRegularExpression>
#include <QTableWidget>

#include <algorithm>

namespace nearscan {

namespace {

constexpr std::size_t kMostColumns = 64;

QStringList usualNames() {
    QStringList names{"-",     "x_mm",  "y_mm",      "z_mm",       "x_m",       "y_m",       "z_m", "f_hz", "f_mhz",
                      "f_ghz", "value", "value_dbm", "value_dbuv", "magnitude", "phase_deg", "re",  "im"};
    for (const QString& component : kComponentNames) {
        names << component + "_re" << component + "_im";
    }
    return names;
}

} // namespace

TablePreview previewOf(const QString& path, const QString& doubt) {
    const TextFile file(path);
    const NumberTable table = readNumberTable(file);
    TablePreview preview{.names = columnNamesOf(file, table), .doubt = doubt};
    preview.names.resize(std::ssize(table.columns));
    for (std::size_t row = 0; row < std::min<std::size_t>(table.lineNumbers.size(), 50); ++row) {
        QStringList& cells = preview.rows.emplace_back();
        for (std::size_t column = 0; column < std::min(table.columns.size(), kMostColumns); ++column) {
            const double value = table.columns[column][row];
            cells << (table.holdsWords[column] ? table.words.value(static_cast<qsizetype>(value))
                                               : formatNumber(value));
        }
    }
    return preview;
}

void askForColumns(QWidget* parent, const QString& path, const TablePreview& preview,
                   const std::function<void(const QStringList&)>& then) {
    const qsizetype shown = preview.rows.front().size();
    QTableWidget* table = makeTable("preview", QStringList(shown));
    table->horizontalHeader()->hide();
    table->verticalHeader()->hide();
    std::vector rows{QStringList(shown)};
    rows.insert(rows.end(), preview.rows.begin(), preview.rows.end());
    fillTable(table, rows);
    table->horizontalHeader()->setStretchLastSection(false);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    table->setRowHeight(0, 30);
    std::vector<QComboBox*> boxes;
    for (int column = 0; column < shown; ++column) {
        QComboBox* box = boxes.emplace_back(new QComboBox);
        box->setObjectName("column" + QString::number(column + 1));
        box->setAccessibleName(Text::tr("Column %1").arg(column + 1));
        box->setEditable(true);
        box->addItems(usualNames());
        box->setCurrentText(preview.names[column].isEmpty() ? "-" : preview.names[column]);
        table->setCellWidget(0, column, box);
        table->setColumnWidth(column, 118);
    }
    auto* form = new Form;
    form->addCheck("matrix", Text::tr("It is a matrix, with x along the top and y down the side"));
    QWidget* content = asWidget(
        inColumn({paragraph(Text::tr("Say what each column is, with its unit. A dash skips it.") + ' ' + preview.doubt),
                  table, form}));
    FormDialog* dialog = openForm(parent, Text::tr("Import %1").arg(QFileInfo(path).fileName()), content, [=] {
        QStringList names = preview.names;
        std::ranges::transform(boxes, names.begin(), [](const QComboBox* box) { return box->currentText().trimmed(); });
        const bool placed = std::ranges::any_of(names, [](const QString& name) {
            return name.contains(QRegularExpression(R"(^\W*(pos|[xyf]))", QRegularExpression::CaseInsensitiveOption));
        });
        if (!placed && !form->isChecked("matrix")) {
            throw InputError(Text::tr("Name a column of positions, or one of frequencies."));
        }
        then(form->isChecked("matrix") ? QStringList{"matrix"} : names);
    });
    dialog->setProperty("manualPage", "formats");
    dialog->resize(920, 520);
}

} // namespace nearscan
