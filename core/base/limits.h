#pragma once

#include <cstddef>
#include <cstdint>

// Input past these limits is refused. docs/formats.md states them.
namespace nearscan {

inline constexpr std::int64_t kMaxFileBytes = 2'000'000'000;
inline constexpr std::size_t kMaxScanPoints = 1'000'000;
inline constexpr std::size_t kMaxFrequencies = 100'001;
inline constexpr std::size_t kMaxAltitudes = 200;
inline constexpr std::size_t kMaxZones = 100;
inline constexpr std::size_t kMaxVertices = 200;
inline constexpr int kMaxNesting = 64;
inline constexpr std::int64_t kMaxPixels = 100'000'000;

} // namespace nearscan
