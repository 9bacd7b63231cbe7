#pragma once

#include "scan/bench_session.h"

// When the table's coordinates may be trusted with a probe.
namespace nearscan {

/// A new job states its origin, so the coordinates are taken as they are, after homing if it asks for that.
/// Throws RunError if the controller is locked.
void settleZeroForNewJob(BenchSession& session, bool home, const Workspace& workspace);

/// An interrupted job goes on only if this session has never lost the position, or after homing, or on the user's
/// word. Throws InputError otherwise, before anything moves.
void settleZeroForResuming(BenchSession& session, bool home, bool confirmed, const Workspace& workspace);

} // namespace nearscan
