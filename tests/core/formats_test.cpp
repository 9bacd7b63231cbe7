#include "base/limits.h"
#include "base/numbers.h"
#include "files/archive.h"
#include "files/map_files.h"
#include "files/probe_file.h"
#include "files/touchstone.h"
#include "files/touchstone_writer.h"
#include "maps/level_map.h"
#include "plots/photo.h"
#include "plots/project_pictures.h"
#include "project/project.h"
#include "support/driving.h"
#include "support/parsers.h"
#include "support/program.h"

#include <QBuffer>
#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QStringEncoder>
#include <QtEndian>

#include <algorithm>
#include <random>

namespace nearscan {

namespace {

class FormatsTest : public QObject {
    Q_OBJECT

    static MapData randomMap(std::mt19937& random, const QStringList& names, std::size_t frequencies) {
        std::normal_distribution<double> normal;
        std::vector grids(static_cast<std::size_t>(names.size()),
                          GridMap{{}, {-1.5, 0.25, 2 + random() % 5}, {3, 1.5, 2 + random() % 4}});
        for (GridMap& grid : grids) {
            for (std::size_t f = 0; f < frequencies; ++f) {
                grid.frequencies.push_back(1.25e8 * static_cast<double>(f + 1));
                std::ranges::generate(grid.values.emplace_back(grid.cells()), [&] {
                    return Complex{normal(random), normal(random)} * std::pow(10, 3 * normal(random));
                });
            }
        }
        MapData map = toMap(grids, names, {});
        std::ranges::for_each(map.placesMm, [](Vec3& place) { place.z = 2.5; });
        return map;
    }

    /// The largest relative difference of the channels of `expected`, in any order of places.
    static double difference(const MapData& got, const MapData& expected) {
        double worst =
            got.frequencies == expected.frequencies && got.placesMm.size() == expected.placesMm.size() ? 0 : kInfinity;
        const std::size_t count = expected.frequencies.size();
        for (const MapChannel& channel : expected.channels) {
            const MapChannel* other = got.channels.size() == 1 ? &got.channels.front() : got.channel(channel.name);
            for (std::size_t i = 0; i < channel.values.size() && std::isfinite(worst); ++i) {
                const auto place = static_cast<std::size_t>(
                    std::ranges::find(got.placesMm, expected.placesMm[i / count]) - got.placesMm.begin());
                worst =
                    std::max(worst, std::abs(other->values.at(place * count + i % count) / channel.values[i] - 1.0));
            }
        }
        return worst;
    }

    /// The same table as some person or program might save it.
    static QByteArray varied(const QString& clean, std::mt19937& random) {
        const auto chance = [&] { return random() % 2 == 0; };
        QStringList lines = clean.trimmed().split('\n');
        std::shuffle(std::next(lines.begin()), lines.end(), random);
        lines.front() = chance() ? lines.front().toUpper() : lines.front();
        const QString separator = QStringList{",", ";", "\t", "  "}.at(static_cast<qsizetype>(random() % 4));
        const QString quote = chance() ? "\"" : "";
        const bool commas = chance() && (separator != "," || !quote.isEmpty());
        const QString padding = random() % 4 == 0 ? QString(QChar()) : QString();
        for (QString& line : lines) {
            line = quote +
                   line.split(',').replaceInStrings(".", commas ? "," : ".").join(quote + padding + separator + quote) +
                   quote;
        }
        lines.insert(static_cast<qsizetype>(1 + random() % 3), "");
        const QString text = (listIf(chance(), "Mesure à 20 °C") + lines)
                                 .join(QStringList{"\n", "\r\n", "\r"}.at(static_cast<qsizetype>(random() % 3)));
        const std::array encodings{QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE,
                                   QStringEncoder::Latin1};
        return QStringEncoder(encodings.at(random() % 4),
                              chance() ? QStringEncoder::Flag::WriteBom : QStringEncoder::Flag::Default)(text);
    }

    static QByteArray xml(const QByteArray& data) {
        return "<EmissionScan><Probe><Field>Hy</Field></Probe><Data>" + data + "</Data></EmissionScan>";
    }
    static QString refusal(const QString& name, const QByteArray& content) {
        return errorOf([&] { readTraceOrMap(scratchFile(name, content)); });
    }

private slots:
    void publicTablesGiveTheirValues() {
        if (sharedPath("public-files").isEmpty()) {
            QSKIP("The folder of public files is not beside the checkout.");
        }
        const std::vector<std::tuple<QString, std::size_t, double, double, QString>> tables{
            {"antenna_factor.csv", 6, 400e6, 15.9, "dB/m"},
            {"cable_loss.csv", 4, 1e9, 0.61, "dB"},
            {"hf906_antenna_factor.dat", 35, 18e9, 46.4, "dB/m"},
            {"gtem_forward_power.csv", 328, 168.73e6, 41, "dBm"},
            {"keysight_n9038a_one_trace.csv", 1001, 160.95e6, 56.9081, "dBµV"},
            {"keysight_n9038a_all_traces.csv", 1001, 215.76e6, 21.1461, "dBµV"},
            {"keysight_n9340b.CSV", 461, 1.335e6, -33.96, "dBm"}};
        for (const auto& [name, rows, frequency, peak, unit] : tables) {
            const auto trace = std::get<Trace>(readTraceOrMap(sharedPath("public-files/tables/" + name)));
            QCOMPARE(trace.frequencies.size(), rows);
            VERIFY_NEAR(trace.columns[0][nearestIndex(trace.frequencies, frequency)], peak, 1e-4);
            VERIFY_NEAR(std::ranges::max(trace.columns[0]), peak, 1e-4);
            QCOMPARE(trace.unit, unit);
        }
    }

    void publicMapsGiveTheirPeaks() {
        if (sharedPath("public-files").isEmpty()) {
            QSKIP("The folder of public files is not beside the checkout.");
        }
        const std::vector<std::tuple<QString, QStringList, std::size_t, double, Vec3>> maps{
            {"fields/ansys_complex_vector_H.dat", {}, 4113, 28530.3, {-1, 1, 60.5}},
            {"fields/maxwell_scalar_nan.fld", {}, 3741 - 2811, 0.0022715, {2, 0.6, 0.1}},
            {"scans/three_planes_decimal_comma.dat",
             {"--columns", "x_mm,y_mm,z_mm,-,-,-,value"},
             7803,
             -2.46498179,
             {-3, 1, 124}}};
        const auto strength = [](const Row& row) {
            return row.contains("value") ? row.at("value")
                                         : std::hypot(std::abs(phasorIn(row, "Hx_")), std::abs(phasorIn(row, "Hy_")),
                                                      std::abs(phasorIn(row, "Hz_")));
        };
        for (const auto& [name, options, count, peak, place] : maps) {
            const auto rows = rowsPrintedBy(QStringList{"convert", sharedPath("public-files/" + name)} + options);
            QCOMPARE(rows.size(), count);
            const Row top = std::ranges::max(rows, {}, [&, absolute = peak > 0](const Row& row) {
                return absolute ? std::abs(strength(row)) : strength(row);
            });
            VERIFY_NEAR(std::abs(strength(top) / peak), 1, 1e-4);
            const auto there = std::ranges::find(
                rows, place, [](const Row& row) { return Vec3{row.at("x_mm"), row.at("y_mm"), row.at("z_mm")}; });
            QVERIFY(there != rows.end() && strength(*there) == strength(top));
        }
        for (const QString name : {"scans/three_planes_decimal_comma.dat", "fields/microstrip_lines_3GHz_5mm.near"}) {
            VERIFY_HAS(runProgram({"convert", sharedPath("public-files/" + name)}).errors, "--columns");
        }
    }

    void analysersMatricesAndCstAreRead() {
        const Trace trace =
            readTrace(scratchFile("fsv.dat", "Type;FSV-7;\nCenter Freq;15000;Hz\nx-Unit;Hz;\ny-Unit;dBm;\nTrace "
                                             "1;;\nValues;2;\n10000;-10,5;\n20000;-11;\n"));
        QCOMPARE(trace.columns.front(), (std::vector{-10.5, -11.0}));
        QCOMPARE(trace.unit, "dBm");
        const Trace rigol =
            readTrace(scratchFile("dsa.csv", "Frequency,,Amplitude,\n1.5,MHz,-60,dBuV\n2,MHz,-61,dBuV\n"));
        QCOMPARE(rigol.frequencies, (std::vector{1.5e6, 2e6}));
        QCOMPARE(rigol.unit, "dBµV");
        for (const QByteArray text : {"y\\x (mm),0,5,10\n1,11,12,13\n2,21,22,23\n", ";0;5;10\n1;11;12;13\n2;21;22;23\n",
                                      "x\\y (mm)\t1\t2\n0\t11\t21\n5\t12\t22\n10\t13\t23\n"}) {
            const auto rows = rowsPrintedBy({"convert", scratchFile("matrix.csv", text)});
            QCOMPARE(rows.size(), 6U);
            for (const Row& row : rows) {
                QCOMPARE(row.at("value"), 10 * row.at("y_mm") + row.at("x_mm") / 5 + 1);
            }
        }
        const MapData cst = readMapFile(
            scratchFile("cst.txt", "  x [cm]  y [cm]  z [cm]  HxRe [A/m]  HyRe [A/m]  HzRe [A/m]  HxIm [A/m]  HyIm "
                                   "[A/m]  HzIm [A/m]\n------------------\n 1 2 3 4 5 6 7 8 9\n 2 2 3 0 0 0 0 0 0\n"));
        QCOMPARE(cst.placesMm.front(), (Vec3{10, 20, 30}));
        QCOMPARE(cst.channel("Hy")->values.front(), Complex(5, 8));
    }

    void remarksUnitRowsAndAnyOrderOfColumnsAreRead() {
        for (const QByteArray text : {"Level,Frequency,Remark\ndBm,MHz,\n-3,1.5,checked\n-4,2,\n",
                                      "Frequency;Level\n[MHz];[dBm]\n1,5;-3\n2;-4\n"}) {
            const auto trace = std::get<Trace>(readTraceOrMap(scratchFile("t.csv", text)));
            QCOMPARE(trace.frequencies, (std::vector{1.5e6, 2e6}));
            QCOMPARE(trace.columns, (std::vector<std::vector<double>>{{-3, -4}}));
            QCOMPARE(trace.unit, "dBm");
        }
        QCOMPARE(
            readMapFile(scratchFile("m.csv", "x,y,value,note\ncm,cm,dBm,\n1,2,3,ok\n2,2,4,again\n")).placesMm.back().x,
            20);
    }

    void iecGridsRunAlongXWithDescendingFrequencies() {
        const MapData map = readMapFile(
            scratchFile("grid.xml", xml("<Coordinates>none</Coordinates><X0>0m</X0><Xstep>0,001m</Xstep><Xmax>1 "
                                        "mm</Xmax><Y0>2 mm</Y0><Z0>0</Z0><Frequencies><Unit>MHz</Unit><List>200 100 "
                                        "</List></Frequencies><Measurement><Unit>V/m</Unit><Format>ri</Format><List>1 "
                                        "2 3 4\n5 6 7 8</List></Measurement>")));
        QCOMPARE(map.frequencies, (std::vector{1e8, 2e8}));
        QCOMPARE(map.placesMm.back(), (Vec3{1, 2, 0}));
        QCOMPARE(map.channels[0].values.at(2), Complex(7, 8));
        VERIFY_HAS(map.warnings.join(' '), "A/m");
    }

    void whatIsWrittenReadsBackHoweverItIsVaried() {
        for (unsigned seed = 0; seed < 150; ++seed) {
            std::mt19937 random(seed);
            const QString suffix = QStringList{"csv", "csv", "xml", "nfs", "nfd", "mat"}.at(seed % 6);
            const MapData map = randomMap(
                random,
                suffix == "xml" || suffix == "nfs" || seed % 12 == 0 ? QStringList{"Hy"} : QStringList{"Ez", "Hx"},
                suffix == "nfd" ? 1 : 1 + random() % 3);
            const QString path = scratchPath("à b." + suffix);
            exportMap(map, path, {.separator = seed % 4 == 1 ? ';' : ','});
            VERIFY_NEAR(difference(readMapFile(path), map), 0, 1e-10);
            for (int turn = 0; turn < 8 && suffix == "csv"; ++turn) {
                VERIFY_NEAR(difference(readMapFile(scratchFile(
                                           "varied.csv", varied(QString(contentOf(path)).replace(';', ','), random))),
                                       map),
                            0, 1e-10);
            }
        }
    }

    void otherProgramsReadTheSameNumbers() {
        std::mt19937 random(64);
        const MapData map = randomMap(random, {"Hy"}, 3);
        const auto printed = [](const QString& code, const QString& path) {
            const auto parts = runPython({"-c", code + "; print(v.real, v.imag)", path}).split(' ');
            return Complex(parts.at(0).toDouble(), parts.at(1).toDouble());
        };
        const QString point = scratchPath("point.s2p");
        exportMap(map, point, {.placeMm = map.placesMm[1]});
        const Complex expected = map.channels[0].values[1 * 3 + 2];
        VERIFY_NEAR(
            std::abs(printed("import sys, skrf; v = skrf.Network(sys.argv[1]).s[2, 1, 0]", point) / expected - 1.0), 0,
            1e-10);
        const QString matlab = scratchPath("map.mat");
        exportMap(map, matlab);
        QCOMPARE(printed("import sys, scipy.io; v = scipy.io.loadmat(sys.argv[1])['Hy'][1, 2]", matlab), expected);

        Network network{5, std::vector(5, 75.0), {1e6, 2e6}, std::vector<Complex>(50)};
        std::ranges::generate(network.values, [next = 0.0]() mutable { return Complex(++next / 64, -0.5); });
        const QString many = scratchFile("many.s5p", toTouchstone(network));
        QCOMPARE(readTouchstone(many).values, network.values);
        QCOMPARE(printed("import sys, skrf; v = skrf.Network(sys.argv[1]).s[1, 3, 4]", many), network.s(1, 3, 4));
    }

    void anArchiveCarriesThePictureAndTheFactor() {
        std::mt19937 random(64);
        MapData map = randomMap(random, {QString()}, 2);
        map.probe = readProbeFile(dataPath("loop-pair/receiver.json"));
        map.picture = contentOf(demoBoardPicture());
        map.pictureMm = {{-5, -4}, {70, 50}};
        const QString project = scratchPath("p.nearscan");
        const QString first = scratchPath("first.nfs");
        const QString second = scratchPath("second.nfs");
        exportMap(map, first);
        QCOMPARE(runProgram({"convert", first, "--out", project}).status, 0);
        QCOMPARE(runProgram({"convert", project, "--out", second}).status, 0);
        const MapData back = readMapFile(second);
        VERIFY_NEAR(difference(back, map), 0, 1e-10);
        QCOMPARE(back.probe.value_or(Probe()).factorDb, map.probe->factorDb);
        QCOMPARE(back.pictureMm, map.pictureMm);
        QCOMPARE(QImage::fromData(back.picture).size(), QSize(700, 500));
    }

    void damageIsNamedAndLeavesTheProjectAsItWas() {
        const QByteArray header = "x_mm,y_mm,value\n0,0,1\n";
        for (const QByteArray row : {"1,0", "1,0,inf", "1,0,1e999", "0,0,2", "1,,2", "1,0,x"}) {
            VERIFY_HAS(refusal("m.csv", header + row), "line 3");
        }
        for (const QByteArray text :
             {"x_mm,y_mm,value\nn/a,0,1\n1,0,2\n", "x_mm,y_mm,value\n0,0,n/a\n1,0,2\n", "f (MHz),dB\n290,\n300,2\n",
              "f (MHz),dB\n#REF!,1\n300,2\n", "Title\ny\\x,0,n/a,2\n1,1,2,3\n2,1,2,3\n"}) {
            VERIFY_HAS(refusal("first.csv", text), "line 2");
        }
        VERIFY_HAS(refusal("m.csv", "x_mm;y_mm;value\n0;0;1.5\n1;0;1,234\n"), "ambiguous");
        VERIFY_HAS(refusal("m.csv", header + QByteArray("1,0,1\0\0005", 8)), "not a text file");
        Project project(scratchPath("p.nearscan"), Project::Mode::Write);
        MapData map = readMapFile(scratchFile("m.csv", header));
        map.picture = "not a picture";
        map.pictureMm = {{}, {1, 1}};
        VERIFY_HAS(errorOf([&] { importInto(project, map); }), "picture");
        QVERIFY(project.scans().empty());
    }

    void theQuickWayReadsNumbersToTheLastBit() {
        std::mt19937 random(64);
        std::normal_distribution<double> normal;
        for (int trial = 0; trial < 100'000; ++trial) {
            const QByteArray text = QByteArray::number(normal(random) * std::pow(10, 8 * normal(random)),
                                                       trial % 2 == 0 ? 'E' : 'f', trial % 19);
            std::vector<double> numbers;
            QVERIFY(appendNumbers(text.toStdString(), numbers) && numbers == std::vector{text.toDouble()});
        }
    }

    void textIsNeverAFormula() {
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        CsvWriter(buffer, {"=1+1", "a;b"}, ';').flush();
        QCOMPARE(buffer.data(), "'=1+1;\"a;b\"\n");
    }

    void limitsHoldAndFilesStayInTheirFolder() {
        const QString huge = scratchPath("huge.csv");
        QFile file(huge);
        QVERIFY(file.open(QIODevice::WriteOnly) && file.resize(kMaxFileBytes + 1));
        VERIFY_HAS(errorOf([&] { readTraceOrMap(huge); }), "2 GB");
        QByteArray rows;
        for (std::size_t i = 0; i <= kMaxScanPoints; ++i) {
            rows += QByteArray::number(i) + ",0,1\n";
        }
        VERIFY_HAS(refusal("m.csv", "x_mm,y_mm,value\n" + rows), "1000000 points");
        VERIFY_HAS(refusal("t.csv", "f_hz,a,b\n" + rows), "100001 frequencies");
        VERIFY_HAS(refusal("deep.xml", QByteArray("<a>").repeated(70)), "64 levels");
        VERIFY_HAS(errorOf([] {
                       JsonReader::read(
                           {"deep", "{\"a\":" + QByteArray("[").repeated(64) + QByteArray("]").repeated(64) + '}'});
                   }),
                   "64 levels");
        VERIFY_HAS(errorOf([] { importPicture("large", "P5 20000 20000 255 "); }), "100 megapixels");
        VERIFY_HAS(refusal("entity.xml", R"(<!DOCTYPE a [<!ENTITY b "c">]><EmissionScan>&b;</EmissionScan>)"),
                   "entities");

        const QString outside = scratchFile("outside.dat", "0 0 0 1 2");
        const QByteArray pointing =
            xml("<Frequencies><List>1e8</List></Frequencies><Measurement><Format>ri</Format><Data_files>" +
                outside.toUtf8() + "</Data_files></Measurement>");
        VERIFY_HAS(refusal("pointing.xml", pointing), "same folder");
        QByteArray archive = zipped({{"../scan.xml", pointing}});
        VERIFY_HAS(refusal("pointing.nfs", archive), "lacks");
        qToLittleEndian<quint32>(0x7FFFFFFF,
                                 &archive[archive.lastIndexOf("PK\x01\x02") + 24]); // its size when unpacked
        VERIFY_HAS(refusal("bomb.nfs", archive), "2 GB");
    }

    void whatFuzzingStartedFromOrFoundIsReadOrRefused() {
        for (const auto& [name, parse] : parsers()) {
            const auto files = QDir(dataPath("fuzz/" + name)).entryInfoList(QDir::Files);
            QVERIFY2(!files.isEmpty(), qPrintable(name));
            for (const QFileInfo& file : files) {
                const QString message = errorOf<Error>([&, &read = parse] { read(contentOf(file.filePath())); });
                QVERIFY2(!file.fileName().startsWith("refused") || !message.isEmpty(), qPrintable(file.filePath()));
            }
        }
    }
};

const Suite<FormatsTest> kSuite;

} // namespace

} // namespace nearscan

#include "formats_test.moc"
