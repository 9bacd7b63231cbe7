#include "scan/warnings.h"

namespace nearscan {

QStringList tableWarnings(const Table::Traits& traits) {
    return listIf(!traits.canHold, Text::tr("This firmware cannot hold a move. NearScan moves it in short "
                                            "segments, and Stop takes effect when the one in hand ends."));
}

QStringList vnaWarnings(const Profile& profile) {
    return listIf(profile.rfOff.isEmpty(),
                  Text::tr("The %1 cannot turn its RF off. It transmits after Stop too.").arg(profile.title));
}

QString mountingRequest(const ScanJob& next) {
    const QString probe = next.mounting.probeFile.isEmpty()
                              ? Text::tr("the probe")
                              : '"' + QFileInfo(next.mounting.probeFile).completeBaseName() + '"';
    return (next.mounting.turned ? Text::tr("Next in the series: mount %1, turned by 90°.")
                                 : Text::tr("Next in the series: mount %1, not turned."))
        .arg(probe);
}

} // namespace nearscan
