#pragma once

#include "files/archive.h"
#include "files/text_file.h"
#include "maps/map_data.h"

namespace nearscan {

// Frequency-domain, Cartesian scans in the XML of IEC TR 61967-1-1, as far as other programs' files confirm it.

/// `beside` gives a file that the XML names, by its bare name. Throws InputError.
MapData readIecXml(const TextFile& file, const std::function<QByteArray(const QString&)>& beside);
/// A zipped .nfs.
MapData readIecArchive(const QString& path, const QByteArray& bytes);

/// One channel. With `separate`, the numbers and the picture go into files of their own, beside `stem`.xml.
Archive iecFiles(const MapData& map, const MapChannel& channel, const QString& stem, bool separate);

} // namespace nearscan
