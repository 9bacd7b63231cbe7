#include "plots/chart_plot.h"
#include "support/driving.h"
#include "support/files.h"
#include "support/sample_scans.h"
#include "views/compare_view.h"
#include "window/main_window.h"

#include <QGuiApplication>
#include <QListWidget>
#include <QSettings>
#include <QSlider>
#include <QTabWidget>
#include <QTableWidget>

namespace nearscan {

namespace {

class ViewerTest : public QObject {
    Q_OBJECT

    std::unique_ptr<MainWindow> m_window;

    /// A cone at (4, 6) at the second frequency, and a lower one at (16, 2) at the third.
    static double twoPeaks(Vec3 place, std::size_t frequency) {
        const std::array levels{10.0, 60 - std::hypot(place.x - 4, place.y - 6),
                                55 - std::hypot(place.x - 16, place.y - 2)};
        return levels.at(frequency);
    }

    static ScanInfo grid(double step) {
        return {.name = "Step " + QString::number(step),
                .x = axisOver({0, 20}, step),
                .y = axisOver({0, 10}, step),
                .frequencies = {1e8, 2e8, 3e8}};
    }

    void openWith(const std::function<void(Project&)>& fill) {
        const QString path = scratchPath("viewer.nearscan");
        {
            Project project(path, Project::Mode::Write);
            fill(project);
        }
        m_window->openPath(path);
        waitUntil("the project", [&] { return m_window->project().path() == path; });
        waitUntil("the map", [] { return !visible<MapPlot>()->scene().chart.map.levels.empty(); });
        QTest::qWait(50);
    }

    static void placePicture(const std::vector<std::pair<Vec3, QString>>& matches) {
        enter("picture", demoBoardPicture());
        auto* picture = visible<MapPlot>();
        waitUntil("the picture", [&] { return !picture->scene().photo.image.isNull(); });
        QTest::qWait(50);
        for (int number = 0; const auto& [pixel, mm] : matches) {
            clickAt(picture, picture->pixelOf(pixel));
            enter("match" + QString::number(++number), mm);
        }
        screenshot("photo");
        pressOk();
    }

private slots:
    void init() { m_window = freshWindow(); }

    void cleanup() { m_window.reset(); }

    void theSimulatedBoardShowsOnItsPhoto() {
        press("tryLink");
        waitForText("windowNotice", "complete: 651 points");
        press("photo");
        placePicture({{{50, 50}, "0; 0"}, {{650, 50}, "60; 0"}, {{650, 450}, "60; 40"}, {{50, 450}, "0; 40"}});
        auto* map = visible<MapPlot>();
        waitUntil("the photo", [&] { return !map->scene().photo.image.isNull(); });
        VERIFY_NEAR(map->scene().photo.areaMm.left(), -5, 0.2);
        VERIFY_NEAR(map->scene().photo.areaMm.bottom(), 45, 0.2);
        QTest::qWait(50);
        clickAt(map, map->pixelOf({48, 10}));
        waitUntil("the pin", [] { return visible<ChartPlot>("spectrum")->chart().curves.size() == 2; });
        screenshot("map");
        press("phase");
        waitUntil("the phase", [&] { return map->scene().chart.colours == ColourScale::Cyclic; });
        press("contours");
        press("path");
        screenshot("phase");
        QCOMPARE(map->scene().path.size(), 651U);

        trigger(*m_window, "report");
        enter("lab", "EMC lab; 1 Probe Street");
        waitUntil("the preview", [] { return visible<QListWidget>("pages")->count() >= 2; });
        QTest::qWait(1500);
        screenshot("report");
    }

    void frequenciesBandsPinsAndCuts() {
        openWith([](Project& project) { addLevelScan(project, grid(2), twoPeaks); });
        waitForText("answer", "60.00 dBµV at x = 4, y = 6 mm, 200 MHz");
        auto* spectrum = visible<ChartPlot>("spectrum");
        QCOMPARE(spectrum->chart().curves[0].y, (std::vector<double>{10, 60, 55}));
        clickAt(spectrum, spectrum->pixelOf(3e8, 50));
        waitForText("answer", "55.00 dBµV at x = 16, y = 2 mm, 300 MHz");
        pick("mode", "band");
        enter("band", "100; 200 MHz");
        waitForText("answer", "200 MHz");
        pick("unit", "dBm");
        waitForText("answer", "-46.99 dBm");

        auto* map = visible<MapPlot>();
        const QPoint origin = map->pixelOf({0, 0});
        VERIFY_NEAR(map->pixelOf({10, 0}).x() - origin.x(), origin.y() - map->pixelOf({0, 10}).y(), 1.5);
        QTest::mouseMove(map->childAt(map->pixelOf({4, 2})), map->pixelOf({4, 2}));
        waitForText("readOut", "x = 4, y = 2 mm: -50.99 dBm");
        waitUntil("its spectrum", [&] { return spectrum->chart().curves.size() == 2; });
        press("lock");
        enter("limits", "-70; -40");
        waitUntil("the limits", [&] { return map->scene().chart.colourLimits() == Interval{-70, -40}; });

        pick("tool", "Cut");
        dragOver(map, map->pixelOf({0, 6}), map->pixelOf({20, 6}));
        const Curve cut = visible<ChartPlot>("cut")->chart().curves.at(0);
        VERIFY_NEAR(cut.y.front() - cut.y.back(), 12, 1e-9);
        screenshot("cut");
    }

    void oneFrequencyStartsAtTheWorst() {
        // Its readings grow with the frequency.
        openWith([](Project& project) { addLargeScan(project, 5, 30, 25); });
        waitForText("answer", "3 GHz");
        QCOMPARE(visible<QSlider>("frequency")->value(), 29);
    }

    void notesZonesAndLimitsAreKeptAndCanBeUndone() {
        openWith([](Project& project) { addLevelScan(project, grid(2), twoPeaks); });
        press("limit");
        enter("level", "57");
        pressOk();
        visible<QTabWidget>()->setCurrentIndex(1);
        auto* spots = visible<QTableWidget>("hotSpots");
        waitUntil("the margins", [&] { return spots->rowCount() == 2 && spots->item(0, 4)->text() == "-3.0"; });
        QCOMPARE(spots->item(1, 4)->text(), "2.0");
        spots->item(0, 6)->setText("Reset line");
        auto* map = visible<MapPlot>();
        waitUntil("the name", [&] { return map->scene().chart.marks.at(0).label == "1 Reset line"; });

        pick("tool", "raised");
        QTest::qWait(50);
        dragOver(map, map->pixelOf({8, 2}), map->pixelOf({12, 6}));
        pick("tool", "Move");
        QTest::qWait(50);
        dragOver(map, map->pixelOf({10, 4}), map->pixelOf({13, 4}));
        OpenProject& project = m_window->project();
        VERIFY_NEAR(project.notes().zones.at(0).xMm.low, 11, 0.25);
        screenshot("hot-spots");
        project.undoStack().undo();
        finishBackgroundWork();
        const Notes saved = notesOf(Project(project.path(), Project::Mode::Read));
        VERIFY_NEAR(saved.zones.at(0).xMm.low, 8, 0.15);
        QCOMPARE(saved.zones[0].heightMm, 5);
        QCOMPARE(saved.spots.at(0).name, "Reset line");
        project.undoStack().undo();
        project.undoStack().undo();
        QVERIFY(project.notes().zones.empty() && project.notes().spots.empty());
    }

    void scansOnDifferentGridsAreCompared() {
        openWith([](Project& project) {
            addLevelScan(project, grid(1), [](Vec3 place, std::size_t) { return 40 + place.x - place.y; });
            addLevelScan(project, grid(2.5), [](Vec3 place, std::size_t) { return 34 + place.x - place.y; });
        });
        trigger(*m_window, "compare");
        pressOk();
        waitForText("answer", "60.00 dBµV in the first, 54.00 dBµV in the second");
        const auto maps = visible<CompareView>()->findChildren<MapPlot*>();
        const Interval range = maps.at(2)->scene().chart.map.range().value();
        VERIFY_NEAR(range.low, 6, 1e-9);
        VERIFY_NEAR(range.high, 6, 1e-9);
        screenshot("compare");
        dragOver(maps[0], maps[0]->pixelOf({5, 5}), maps[0]->pixelOf({10, 5}));
        QTest::qWait(50);
        VERIFY_NEAR(maps[2]->shown().center().x(), 5, 0.3);
    }

    void oddMapsHaveTheirTrueEdges_data() {
        QTest::addColumn<int>("columns");
        QTest::addColumn<int>("measured");
        QTest::newRow("1 × 1") << 1 << 1;
        QTest::newRow("1 × N, flat") << 4 << 4;
        QTest::newRow("stopped") << 4 << 2;
        QTest::newRow("empty") << 4 << 0;
    }

    void oddMapsHaveTheirTrueEdges() {
        QFETCH(const int, columns);
        QFETCH(const int, measured);
        openWith([&](Project& project) {
            addLevelScan(project,
                         {.x = {0, 2, static_cast<std::size_t>(columns)}, .y = {5, 2, 1}, .frequencies = {1e8}},
                         [&](Vec3 place, std::size_t) { return place.x < 2 * measured ? 0 : kNaN; });
        });
        auto* map = visible<MapPlot>();
        map->setView({-3, 2, 12, 6});
        QTest::qWait(50);
        const QImage picture = map->grab().toImage();
        const auto isPainted = [&](double x) { return picture.pixelColor(map->pixelOf({x, 4.3})).saturation() > 100; };
        QCOMPARE(isPainted(-0.9), measured > 0);
        QCOMPARE(isPainted(2 * measured - 1.1), measured > 0);
        QVERIFY(!isPainted(-1.1) && !isPainted(2 * measured - 0.9));
        trigger(*m_window, "quickReport");
        const QString pdf = textOfPdf(waitForText("windowNotice", "Saved as").mid(9));
        QCOMPARE(pdf.contains("incomplete"), measured < columns);
    }

    void aPlotIsSavedInEveryFormat() {
        openWith([](Project& project) { addLevelScan(project, grid(2), twoPeaks); });
        for (Plot* plot : std::array<Plot*, 2>{visible<MapPlot>(), visible<ChartPlot>("spectrum")}) {
            for (const auto& [suffix, sign] :
                 {std::pair("png", "PNG"), {"svg", "</svg>"}, {"pdf", "%PDF"}, {"csv", ",60,"}}) {
                const QString path = scratchPath(QString("plot.") + suffix);
                plot->saveAs(path);
                QVERIFY2(contentOf(path).contains(sign), suffix);
            }
            plot->copyToClipboard();
            QCOMPARE(QGuiApplication::clipboard()->pixmap().width(), 2 * plot->width());
        }
    }

    void aMeasuredBoardOpensAsAFolder() {
        const QString folder = sharedPath("public-files/scans/antmicro_board");
        if (folder.isEmpty()) {
            QSKIP("The folder of public files is not beside the checkout.");
        }
        dropFiles(m_window.get(), {folder});
        VERIFY_HAS(waitForText("answer", "60.91"), "x = 25, y = 25 mm, 445.48 MHz");
        screenshot("measured");
    }

    void aPictureInPerspectiveIsStraightened() {
        // The image of the unit square under (x, y) → (x, y) / (1 + x), whose centre goes to (1/3, 1/3).
        const std::vector<PictureMatch> matches{
            {{0, 0}, {0, 0}}, {{0.5, 0}, {1, 0}}, {{0.5, 0.5}, {1, 1}}, {{0, 1}, {0, 1}}};
        VERIFY_NEAR((nearscan::placePicture(matches)({1.0 / 3, 1.0 / 3}) - Vec3{0.5, 0.5}).length(), 0, 1e-12);
        VERIFY_NEAR((nearscan::placePicture(std::span(matches).first(2))({0, 0.5}) - Vec3{0, -1}).length(), 0, 1e-12);
        QVERIFY(!errorOf([&] { nearscan::placePicture(std::array{matches[0], matches[0]}); }).isEmpty());
    }
};

const Suite<ViewerTest> kSuite;

} // namespace

} // namespace nearscan

#include "viewer_test.moc"
