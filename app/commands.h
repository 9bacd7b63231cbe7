#pragma once

#include "invocation.h"

namespace nearscan {

// Each returns the exit status, or throws an Error. docs/commands.md describes them.
int demoCommand(const Invocation& call);
int convertCommand(const Invocation& call);
int fieldCommand(const Invocation& call);
int lineCommand(const Invocation& call);
int calibrateCommand(const Invocation& call);
int scanCommand(const Invocation& call);
int reportCommand(const Invocation& call);
int simulateCommand(const Invocation& call);

inline constexpr int kExitFailed = 1;
inline constexpr int kExitBadInput = 2;
inline constexpr int kExitInterrupted = 130;

class Project;
/// A project itself, or a scan from elsewhere imported into a temporary one.
void withProject(const QString& path, const Invocation& call, const std::function<void(const Project&)>& use);

} // namespace nearscan
