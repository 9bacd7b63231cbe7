#pragma once

#include "plots/probe_charts.h"
#include "project/scan_reader.h"

namespace nearscan {

/// The worst case over the board, and the limit line if it is in this scale.
Chart spectrumChart(const ScanInfo& scan, const LevelScale& scale, const std::vector<double>& envelope,
                    const LimitLine* limit);
Chart referenceDriftChart(const ScanInfo& scan);

/// Null if the scan has none.
const LimitLine* limitOf(const Notes& notes, const ScanInfo& scan);
/// The user's note on it, or an empty one.
SpotNote noteOn(const HotSpot& spot, const ScanInfo& scan, const Notes& notes);
/// The last two columns are the name and the note.
TextTable hotSpotTable(std::span<const HotSpot> spots, const ScanInfo& scan, const LevelScale& scale,
                       const Notes& notes);
/// Numbered, and named where they have a name.
std::vector<MapMark> hotSpotMarks(std::span<const HotSpot> spots, const ScanInfo& scan, const Notes& notes);
/// The answer, in a sentence.
QString weakestText(std::span<const HotSpot> spots, const ScanInfo& scan, const LevelScale& scale, std::size_t points);
/// How it was measured: names and values.
std::vector<QStringList> setUpOf(const ScanInfo& scan, std::size_t points, const Effort& effort);

/// The scale that two scans share, by the first one's id. Throws InputError if their units differ.
void requireComparable(const LevelScale& first, const LevelScale& second);
/// The same frequencies in another scan. Throws InputError if it has none near them.
BandOfScan sameBandIn(const ScanInfo& other, const ScanInfo& scan, BandOfScan band);
std::size_t sameLayerIn(const ScanInfo& other, const ScanInfo& scan, std::size_t layer);
/// In dB, on the grid of the first.
MapChart differenceChart(LevelMap first, LevelMap second, const LevelScale& scale);

} // namespace nearscan
