#include "wizards/structure_form.h"

#include "base/numbers.h"
#include "common/widgets.h"
#include "fields/line.h"
#include "jobs/structure_json.h"

#include <QFileInfo>
#include <QLineEdit>

namespace nearscan {

namespace {

enum class Source { Geometry, User, OneFile, TwoFiles };

} // namespace

StructureForm::StructureForm(const ProbeKind& probe, bool remembers)
    : m_probe(probe), m_form(new Form), m_impedance(headline({}, 1)), m_drawing(new StructureDrawing) {
    const QString touchstone = tr("Touchstone (*.s1p *.s2p *.ts)");
    QStringList types;
    for (int type = 0; type < kStructureTypeNames.size(); ++type) {
        types << typeName(static_cast<StructureType>(type));
    }
    m_impedance->setObjectName("impedance");
    m_form->addChoice("type", tr("Structure"), types);
    m_form->addNumber("length", tr("Length"), "mm", kSizeRangeMm, 50);
    m_form->addNumber("width", tr("Width"), "mm", kSizeRangeMm, 3);
    m_form->addNumber("diameter", tr("Diameter"), "mm", kSizeRangeMm, 0.2);
    m_form->addNumber("height", tr("Height above ground"), "mm", kSizeRangeMm, 1.6);
    m_form->addNumber("epsR", tr("Permittivity εr"), {}, kPermittivityRange, 4.5);
    m_form->addNumber("loss", tr("Loss tangent"), {}, {0, 1}, 0);
    m_form->addNumber("load", tr("Load"), "Ω", {0, 1e15}, kPortOhm);
    m_form->addChoice("source", tr("Electrical values"),
                      {tr("From the geometry"), tr("As I enter them"), tr("From its Touchstone file"),
                       tr("From two lines of different lengths")});
    m_form->addNumber("zc", tr("Impedance Zc"), "Ω", {0.1, 2000}, std::nullopt, tr("from the geometry"));
    m_form->addNumber("epsEff", tr("Effective εr"), {}, kPermittivityRange, std::nullopt, tr("from the geometry"));
    m_form->addNumber("inductance", tr("Inductance"), "nH", {1e-6, 1e6}, 1.67);
    m_form->addNumber("capacitance", tr("Capacitance"), "pF", {1e-6, 1e6}, 0.78);
    m_form->addPath("network", tr("Its file"), touchstone);
    m_form->addPath("secondNetwork", tr("The other line's file"), touchstone);
    m_form->addNumber("secondLength", tr("The other line's length"), "mm", kSizeRangeMm, 100);
    m_form->addNumber("offset", tr("Probe to the side by"), "mm", {-100, 100}, std::nullopt, "0");
    if (remembers) {
        m_form->persistAs("structure", {"offset"});
    }
    setLayout(inRow({scrolling(asWidget(inColumn({m_form, m_impedance, nullptr}))), m_drawing}));
    connect(m_form, &Form::changed, this, [this](const QString& name) {
        if (name == "type") {
            proposeDimensions();
        }
        refresh();
    });
    refresh();
}

/// Those of Boyer 2021.
void StructureForm::proposeDimensions() {
    constexpr std::array<std::array<double, 4>, 5> kDimensionsMm{
        {{50, 3, 0.2, 1.6}, {100, 3, 0.2, 2}, {1.2, 0.2, 0.2, 1.6}, {10, 10, 2, 0.41}, {10, 10, 2, 0.41}}};
    const QStringList names{"length", "width", "diameter", "height"};
    for (qsizetype i = 0; i < names.size(); ++i) {
        m_form->setNumber(
            names[i],
            kDimensionsMm.at(static_cast<std::size_t>(m_form->index("type"))).at(static_cast<std::size_t>(i)));
    }
}

void StructureForm::readElectrical(Structure& structure) const {
    const auto source = m_form->choice<Source>("source");
    if (source >= Source::OneFile) {
        structure.networkFile = m_form->text("network");
        structure.secondNetworkFile = m_form->isShown("secondNetwork") ? m_form->text("secondNetwork") : QString();
        structure.secondLength = m_form->number("secondLength") * kMillimetre;
    }
    if (m_form->isShown("zc")) {
        structure.zc = m_form->optionalNumber("zc");
        structure.epsEff = m_form->optionalNumber("epsEff");
    }
    if (m_form->isShown("inductance")) {
        structure.inductance = m_form->number("inductance") * 1e-9;
    }
    if (m_form->isShown("capacitance")) {
        structure.capacitance = m_form->number("capacitance") * 1e-12;
    }
}

Structure StructureForm::structure() const {
    const auto read = [&](const QString& name, double unit, double otherwise) {
        return m_form->isShown(name) ? m_form->number(name) * unit : otherwise;
    };
    Structure structure{m_form->choice<StructureType>("type"),
                        read("length", kMillimetre, 0),
                        read("width", kMillimetre, 0),
                        read("height", kMillimetre, 0),
                        read("diameter", kMillimetre, 0),
                        read("epsR", 1, 1),
                        read("loss", 1, 0),
                        read("load", 1, kPortOhm)};
    if (structure.type == StructureType::Wire && structure.diameter >= 2 * structure.height) {
        m_form->fail("diameter", tr("A wire this thick would touch the ground. Its height is that of its axis."));
    }
    readElectrical(structure);
    return structure;
}

Measurement StructureForm::measurement() const {
    Measurement measurement{.structure = structure()};
    for (const QString& name : QStringList{"network", "secondNetwork"}) {
        if (m_form->isShown(name) && !QFileInfo(m_form->text(name)).isFile()) {
            m_form->fail(name, tr("There is no such file."));
        }
    }
    const auto offset = m_form->optionalNumber("offset");
    measurement.offsetY = offset ? *offset * kMillimetre : proposedOffset(m_probe, measurement.structure);
    checkPairing(m_probe, measurement.structure, measurement.offsetY);
    return measurement;
}

void StructureForm::refresh() {
    using enum StructureType;
    const auto type = m_form->choice<StructureType>("type");
    const auto source = m_form->choice<Source>("source");
    const bool line = type == Microstrip || type == Wire;
    m_form->setShown({"length"}, type != Via);
    m_form->setShown({"width"}, type != Wire && type != Via);
    m_form->setShown({"diameter"}, type == Wire || type == Via);
    m_form->setShown({"epsR"}, type != Wire);
    m_form->setShown({"loss"}, type == Microstrip);
    m_form->setShown({"load"}, line);
    m_form->setShown({"zc", "epsEff"}, line && source == Source::User);
    m_form->setShown({"inductance"}, type == Loop && source < Source::OneFile);
    m_form->setShown({"capacitance"},
                     (type == Via && source < Source::OneFile) || (type == Island && source == Source::User));
    m_form->setShown({"network"}, source >= Source::OneFile);
    m_form->setShown({"secondNetwork", "secondLength"}, line && source == Source::TwoFiles);
    try {
        const Structure now = structure();
        const double proposed = proposedOffset(m_probe, now);
        findChild<QLineEdit*>("offset")->setPlaceholderText(
            tr("%1, as proposed").arg(formatNumber(proposed / kMillimetre)));
        m_drawing->display(m_probe, now,
                           m_form->optionalNumber("offset").value_or(proposed / kMillimetre) * kMillimetre);
        const LineParameters parameters = line ? lineParameters(now) : LineParameters();
        const QString values =
            tr("Zc = %1 Ω, εeff = %2").arg(formatFixed(parameters.zc, 1), formatFixed(parameters.epsEff, 3));
        m_impedance->setText(source >= Source::OneFile ? tr("By the geometry alone: %1").arg(values) : values);
        m_impedance->setVisible(line);
    } catch (const InputError&) {
        m_impedance->clear(); // the form shows why
    }
}

} // namespace nearscan
