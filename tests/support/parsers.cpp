#include "support/parsers.h"

#include "base/numbers.h"
#include "emission/victim.h"
#include "files/iec_xml.h"
#include "files/map_files.h"
#include "files/map_table.h"
#include "files/probe_file.h"
#include "files/touchstone.h"
#include "gcode/grbl_replies.h"
#include "gcode/table.h"
#include "jobs/calibration_job.h"
#include "project/import.h"
#include "project/map_transfer.h"
#include "scpi/analyser.h"
#include "scpi/scpi_session.h"
#include "scpi/vna.h"
#include "support/scripted_link.h"
#include "transport/visa_address.h"

#include <QBuffer>

namespace nearscan {

namespace {

void useMap(const MapData& map) {
    QBuffer sink;
    sink.open(QIODevice::WriteOnly);
    writeCsv(map, sink);
    layOut(map);
    toGrid(map, map.channels.front());
}

void readTable(const QByteArray& bytes) {
    const auto content = readTableFile({"table", bytes});
    if (const auto* map = std::get_if<MapData>(&content)) {
        useMap(*map);
    }
}

void readJson(const QByteArray& bytes) {
    const JsonReader json = JsonReader::read({"job", bytes});
    if (json.has("area")) {
        readScanJob(json);
    } else if (json.has("measurements")) {
        readCalibrationJob(json);
    } else if (json.has("dipoles")) {
        readDipoleModel(json);
    } else if (json.has("loads_ohm")) {
        readVictim(json);
    } else {
        std::ignore = readProbe(json).factorsAt(std::array{1e8});
    }
}

/// The bytes, cut at each 0xFF, answer one command after another. Then the link drops.
void converse(const QByteArray& bytes, const std::function<void(Channel&)>& talk) {
    class Replies : public ScriptedLink {
    public:
        explicit Replies(const QByteArray& all)
            : ScriptedLink([replies = all.split('\xFF')](const QByteArray&) mutable {
                  return replies.isEmpty() ? QByteArray() : replies.takeFirst();
              }) {}
        QByteArray read(int milliseconds) override {
            QByteArray due = ScriptedLink::read(milliseconds);
            m_silences += due.isEmpty() ? 1 : 0;
            if (m_silences > 40) {
                throw LinkError("closed");
            }
            return due;
        }

    private:
        int m_silences = 0;
    };
    const ChannelContext context;
    Channel channel("instrument", {.timeoutMs = 1}, std::make_unique<Replies>(bytes), context);
    talk(channel);
}

void readScpi(const QByteArray& bytes) {
    parseNumberList(bytes);
    parseReal64(bytes);
    converse(bytes, [](Channel& channel) {
        ScpiSession session(channel, "id");
        parseReal64(session.queryData("A?", true, true, 0));
        parseNumberList(session.queryData("B?", false, true, 0));
        session.takeErrorBy("SYST:ERR?");
        session.takeErrorBy("*ESR?");
    });
}

void readGcode(const QByteArray& bytes) {
    isGrblBanner(bytes);
    parseGrblStatus(bytes);
    parseGrblProbe(bytes);
    parseGrblSetting(bytes);
    explainGrblCode(bytes);
    converse(bytes, [](Channel& channel) { connectMarlin(channel, false)->position(); });
}

void readTyped(const QByteArray& bytes) {
    const QString text = QString::fromUtf8(bytes);
    parseQuantity(text, Quantity::Length);
    guessAltitudesMm(text.split('\n'));
    isPointFile(text);
    VisaAddress::parse(text);
}

} // namespace

const std::map<QString, std::function<void(const QByteArray&)>>& parsers() {
    static const std::map<QString, std::function<void(const QByteArray&)>> kParsers{
        {"touchstone", [](const QByteArray& bytes) { readTouchstone({"file.s2p", bytes}); }},
        {"table", readTable},
        {"xml",
         [](const QByteArray& bytes) {
             useMap(readIecXml({"xml", bytes}, [](const QString&) { return "0 0 0 1 2"; }));
         }},
        {"archive", [](const QByteArray& bytes) { useMap(readIecArchive("nfs", bytes)); }},
        {"json", readJson},
        {"scpi", readScpi},
        {"gcode", readGcode},
        {"typed", readTyped}};
    return kParsers;
}

} // namespace nearscan
