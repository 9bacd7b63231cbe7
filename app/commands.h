#pragma once

#include "files/map_files.h"
#include "invocation.h"
#include "project/analysis.h"

namespace nearscan {

// Each returns the exit status, or throws an Error. docs/commands.md describes them.
int demoCommand(const Invocation& call);
int convertCommand(const Invocation& call);
int fieldCommand(const Invocation& call);
int lineCommand(const Invocation& call);
int calibrateCommand(const Invocation& call);
int scanCommand(const Invocation& call);
int estimateCommand(const Invocation& call);
int extrapolateCommand(const Invocation& call);
int compensateCommand(const Invocation& call);
int dipolesCommand(const Invocation& call);
int reportCommand(const Invocation& call);
int simulateCommand(const Invocation& call);

inline constexpr int kExitFailed = 1;
inline constexpr int kExitBadInput = 2;
inline constexpr int kExitInterrupted = 130;

class Project;
/// A project itself, or a scan from elsewhere imported into a temporary one.
void withProject(const QString& path, const Invocation& call, const std::function<void(const Project&)>& use);

/// With --out P.nearscan, runs the analysis as its wizard does, keeps it there, and returns true.
bool keepIfAsked(const Invocation& call, Method method, const JsonReader& job);
/// As CSV, or in the format that --out names.
void outputMap(const Invocation& call, const MapData& map, bool withZ);
ExportOptions exportOptionsOf(const Invocation& call);
double frequencyOf(const QString& option);

} // namespace nearscan
