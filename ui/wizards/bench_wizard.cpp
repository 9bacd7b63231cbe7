#include "wizards/bench_wizard.h"

#include "base/numbers.h"
#include "files/user_library.h"
#include "scan/warnings.h"
#include "scpi/profile.h"

#include <algorithm>

namespace nearscan {

namespace {

QStringList profileNames(Profile::Kind kind) {
    QStringList names;
    try {
        std::ranges::transform(profiles(kind), std::back_inserter(names), &Profile::name);
    } catch (const InputError& error) {
        qWarning() << error.message(); // the test of the connection will show it
    }
    return names;
}

/// A field that takes a number of dB, or the file of a table.
void addGain(Form& form, const QString& name, const QString& label, const GainTable& table) {
    form.addPath(name, label, Text::tr("Tables (*.csv *.txt *.dat)"),
                 table.frequencies.empty() ? Text::tr("dB, or a table's file") : Text::tr("the table as it is"));
    form.setText(name, table.frequencies.empty() ? formatNumber(table.db.front()) : QString());
}

void takeGain(const Form& form, const QString& name, GainTable& table) {
    const QString text = form.text(name);
    if (const auto number = parseQuantity(QString(text).remove("dB"), Quantity::Plain)) {
        table = {.db = {*number}};
    } else if (!text.isEmpty()) {
        table = readGainTable(text);
    }
}

/// A form, and a button that shows who answers at the address in it.
class InstrumentPage : public Page {
public:
    using Take = std::function<void(const Form&)>;
    using Greet = std::function<QStringList(BenchSession&)>;

    InstrumentPage(const QString& title, const QString& explanation, BenchControl& control, const Bench& bench,
                   Take take, const Greet& greet)
        : Page(title, explanation), m_form(new Form), m_take(std::move(take)) {
        const auto test = [=, this, &control, &bench] {
            const auto ask = [=, this, &control](const Bench& now) {
                notice().tell(Text::tr("Connecting…"), Notice::Tone::Information);
                control.run(
                    Text::tr("Testing a connection"), this,
                    [=, this](BenchControl::Access& access) -> std::function<void()> {
                        return [this, lines = greet(access.session(now))] {
                            notice().tell(lines.join('\n'), Notice::Tone::Information);
                        };
                    },
                    teller());
            };
            telling([&] {
                m_take(*m_form);
                ask(bench);
            });
        };
        QPushButton* tester = button("test", Text::tr("Test the connection"), this, test);
        setContent(inColumn({scrolling(asWidget(inColumn({m_form, nullptr}))), inRow({tester, nullptr})}));
        tester->setVisible(static_cast<bool>(greet));
    }

    [[nodiscard]] Form& form() const { return *m_form; }

protected:
    bool apply() override {
        m_take(*m_form);
        return true;
    }

private:
    Form* m_form;
    Take m_take;
};

QString answerOf(const Instrument& instrument) {
    return Text::tr("%1 answers, and is driven as \"%2\".").arg(instrument.identity(), instrument.profile().title);
}

Page* tablePage(BenchControl& control, Bench& bench) {
    const auto take = [&table = bench.table](const Form& form) {
        table.connection = connectionIn(form, "table", true);
        table.feedMmPerMin = form.number("feed");
        table.settleMs = form.number("settle");
        table.zHomesUp = form.index("zHoming") == 0 ? std::nullopt : std::optional(form.index("zHoming") == 1);
        const bool limited =
            !form.numbers("travelX").empty() || !form.numbers("travelY").empty() || !form.numbers("travelZ").empty();
        table.travelMm =
            limited ? std::optional(Box{form.interval("travelX"), form.interval("travelY"), form.interval("travelZ")})
                    : std::nullopt;
    };
    auto* page = new InstrumentPage(
        Text::tr("The table"), Text::tr("GRBL 1.1, grblHAL, FluidNC or Marlin. Testing moves nothing."), control, bench,
        take, [](BenchSession& session) {
            const Table::Traits& traits = session.table().traits();
            return QStringList{Text::tr("%1 answers, and stands at %2 mm.")
                                   .arg(traits.identity, formatPosition(session.table().position()))} +
                   tableWarnings(traits);
        });
    Form& form = page->form();
    const TableSetup& table = bench.table;
    addConnectionFields(form, "table", table.connection, kTableProfiles,
                        Text::tr("pick a serial port, or type a VISA name"));
    form.addNumber("feed", Text::tr("Speed"), "mm/min", {1, 1e6}, table.feedMmPerMin);
    form.addNumber("settle", Text::tr("Settling"), "ms", {0, 6e4}, table.settleMs);
    form.addChoice("zHoming", Text::tr("Z homes"),
                   {Text::tr("As usual for this firmware"), Text::tr("Upward: it is safe to home"),
                    Text::tr("Downward or not at all: never home it")},
                   table.zHomesUp ? 2 - static_cast<int>(*table.zHomesUp) : 0);
    const Box travel = table.travelMm.value_or(Box());
    for (const auto& [axis, range] : {std::pair('X', travel.x), {'Y', travel.y}, {'Z', travel.z}}) {
        form.addNumbers(QString("travel") + axis, Text::tr("Travel in %1, from; to").arg(axis), "mm", kPositionRangeMm,
                        table.travelMm ? std::vector{range.low, range.high} : std::vector<double>(),
                        Text::tr("as the controller says"));
    }
    return page;
}

Page* holderPage(BenchControl& control, Bench& bench) {
    const auto take = [&table = bench.table](const Form& form) {
        table.shape = {form.number("tip"), form.number("holder"), form.number("holderHeight")};
        table.clearanceMm = form.number("clearance");
        table.minAltitudeMm = form.number("lowest");
    };
    auto* page = new InstrumentPage(Text::tr("What the table carries"),
                                    Text::tr("Every path keeps the tip and its holder clear of the board's zones."),
                                    control, bench, take, {});
    Form& form = page->form();
    form.addNumber("tip", Text::tr("Radius of the tip"), "mm", {0, 1000}, bench.table.shape.tipRadiusMm);
    form.addNumber("holder", Text::tr("Radius of the holder"), "mm", {0, 1000}, bench.table.shape.holderRadiusMm);
    form.addNumber("holderHeight", Text::tr("Holder above the tip"), "mm", {0, 1000}, bench.table.shape.holderHeightMm);
    form.addNumber("clearance", Text::tr("Clearance on long moves"), "mm", {0.1, 1000}, bench.table.clearanceMm);
    form.addNumber("lowest", Text::tr("Lowest altitude allowed"), "mm", {0.01, 1000}, bench.table.minAltitudeMm);
    return page;
}

Page* vnaPage(BenchControl& control, Bench& bench) {
    auto* page = new InstrumentPage(
        Text::tr("The VNA"), Text::tr("For calibrating and for coupling scans. Connecting changes nothing on it."),
        control, bench, [&bench](const Form& form) { bench.vna = connectionIn(form, "vna", false); },
        [](BenchSession& session) {
            return QStringList{answerOf(session.vna())} + vnaWarnings(session.vna().profile());
        });
    addConnectionFields(page->form(), "vna", bench.vna, profileNames(Profile::Kind::Vna), Text::tr("none"));
    return page;
}

Page* analyserPage(BenchControl& control, Bench& bench) {
    const auto take = [&analyser = bench.analyser](const Form& form) {
        analyser.connection = connectionIn(form, "analyser", false);
        takeGain(form, "preamplifier", analyser.preamplifierGain);
        takeGain(form, "inputCable", analyser.cableLoss);
    };
    auto* page =
        new InstrumentPage(Text::tr("The spectrum analyser"), Text::tr("For emission scans."), control, bench, take,
                           [](BenchSession& session) { return QStringList{answerOf(session.analyser())}; });
    addConnectionFields(page->form(), "analyser", bench.analyser.connection, profileNames(Profile::Kind::Analyser),
                        Text::tr("none"));
    addGain(page->form(), "preamplifier", Text::tr("Preamplifier's gain"), bench.analyser.preamplifierGain);
    addGain(page->form(), "inputCable", Text::tr("Cable's loss"), bench.analyser.cableLoss);
    return page;
}

Page* generatorPage(BenchControl& control, Bench& bench) {
    const auto take = [&bench](const Form& form) {
        bench.generator.connection = connectionIn(form, "generator", false);
        bench.generator.maxForwardDbm = form.optionalNumber("cap");
        bench.meter.connection = connectionIn(form, "meter", false);
        takeGain(form, "amplifier", bench.generator.amplifierGain);
        takeGain(form, "outputCable", bench.generator.cableLoss);
        takeGain(form, "coupler", bench.meter.coupler);
    };
    auto* page = new InstrumentPage(
        Text::tr("The generator"),
        Text::tr("For immunity scans: generator, amplifier, the meter's coupler, cable, probe."), control, bench, take,
        [](BenchSession& session) {
            return QStringList{answerOf(session.generator())} + (session.bench().meter.connection.address.isEmpty()
                                                                     ? QStringList()
                                                                     : QStringList{answerOf(session.meter())});
        });
    Form& form = page->form();
    addConnectionFields(form, "generator", bench.generator.connection, profileNames(Profile::Kind::Generator),
                        Text::tr("none"));
    addGain(form, "amplifier", Text::tr("Amplifier's gain"), bench.generator.amplifierGain);
    addGain(form, "outputCable", Text::tr("Cable's loss"), bench.generator.cableLoss);
    form.addNumber("cap", Text::tr("Cap after the amplifier"), "dBm", {-100, 100}, bench.generator.maxForwardDbm,
                   Text::tr("no limit"));
    form.addHeading(Text::tr("Power meter"));
    addConnectionFields(form, "meter", bench.meter.connection, profileNames(Profile::Kind::Meter), Text::tr("none"));
    addGain(form, "coupler", Text::tr("Coupling factor"), bench.meter.coupler);
    return page;
}

} // namespace

BenchWizard::BenchWizard(BenchControl& control, Bench bench, QWidget* parent)
    : Wizard(tr("Set up a bench"), &control, parent), m_bench(std::move(bench)) {
    for (const auto make : {tablePage, holderPage, vnaPage, analyserPage, generatorPage}) {
        addPage(make(control, m_bench));
    }
    const auto save = [this](const Form& form) {
        m_bench.name = form.text("benchName");
        if (m_bench.name.isEmpty()) {
            form.fail("benchName", tr("Enter a value."));
        }
        saveToLibrary(readBench({toJson(m_bench).toObject(), m_bench.name}));
        emit saved(m_bench.name);
    };
    auto* last = new InstrumentPage(
        tr("Save the bench"),
        tr("It replaces a bench of the same name. No dialect has yet met real hardware, so watch the first moves."),
        control, m_bench, save, {});
    last->form().addText("benchName", tr("Name"), m_bench.name.isEmpty() ? tr("My bench") : m_bench.name);
    addPage(last);
    resize(820, 640);
}

} // namespace nearscan
