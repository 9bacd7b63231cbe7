#include "scan/zero.h"

namespace nearscan {

void settleZeroForNewJob(BenchSession& session, bool home, const Workspace& workspace) {
    if (home) {
        session.home(&workspace);
    } else if (session.table().isLocked()) {
        throw RunError(Text::tr("The table is locked in an alarm, as it is after power-up or a fault. Home it first."));
    }
    session.confirmZero();
}

void settleZeroForResuming(BenchSession& session, bool home, bool confirmed, const Workspace& workspace) {
    Mover& mover = session.mover();
    if (session.zeroIsKnown() && !session.table().isLocked()) {
        return;
    }
    if (!home && !confirmed) {
        throw InputError(Text::tr("The table may have lost its position since the scan stopped. Home it, or check "
                                  "that its coordinates are still right and confirm the zero (--zero-confirmed)."));
    }
    // A controller that has restarted counts from zero wherever it stands.
    if (!confirmed && !mover.homesZ() && (session.table().traits().restarted || mover.position().z == 0)) {
        throw InputError(Text::tr("The table's controller has restarted, and its Z axis is not homed, so the height "
                                  "of the probe is unknown. Set the zero again (--origin), or confirm it "
                                  "(--zero-confirmed)."));
    }
    if (home) {
        session.home(&workspace);
    }
    session.confirmZero();
}

} // namespace nearscan
