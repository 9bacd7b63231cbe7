#include "fields/structure.h"

#include "base/errors.h"
#include "base/numbers.h"

namespace nearscan {

QString typeName(StructureType type) {
    const QStringList names{Text::tr("Microstrip"), Text::tr("Wire over ground"), Text::tr("Shorted loop"),
                            Text::tr("Square island"), Text::tr("Via pad")};
    return names.at(static_cast<qsizetype>(type));
}

QString describe(const Structure& structure) {
    const auto mm = [](double metres) { return formatNumber(metres / kMillimetre); };
    const QString name = typeName(structure.type);
    const QString epsR = formatNumber(structure.epsR);
    switch (structure.type) {
    case StructureType::Wire:
        return Text::tr("%1, %2 mm long, %3 mm thick, %4 mm high")
            .arg(name, mm(structure.length), mm(structure.diameter), mm(structure.height));
    case StructureType::Via:
        return Text::tr("%1, %2 mm across, on %3 mm of εr %4")
            .arg(name, mm(structure.diameter), mm(structure.height), epsR);
    default:
        return Text::tr("%1, %2 × %3 mm, on %4 mm of εr %5")
            .arg(name, mm(structure.length), mm(structure.width), mm(structure.height), epsR);
    }
}

} // namespace nearscan
