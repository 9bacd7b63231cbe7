#include "files/matlab.h"

#include "files/text_file.h"

#include <QTemporaryDir>

#include <matio.h>

#include <algorithm>
#include <memory>

namespace nearscan {

namespace {

using Kind = MapChannel::Kind;
using File = std::unique_ptr<mat_t, decltype(&Mat_Close)>;
using Variable = std::unique_ptr<matvar_t, decltype(&Mat_VarFree)>;

const std::array<QString, 3> kAxisNames{"x_mm", "y_mm", "z_mm"};

/// `values` are by place and then by frequency; MATLAB keeps columns together.
bool put(mat_t* file, const QString& name, std::span<const Complex> values, std::size_t columns, bool complex) {
    std::array sizes{values.size() / columns, columns};
    std::vector<double> real(values.size());
    std::vector<double> imaginary(values.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        real[i % columns * sizes[0] + i / columns] = values[i].real();
        imaginary[i % columns * sizes[0] + i / columns] = values[i].imag();
    }
    mat_complex_split_t both{real.data(), imaginary.data()};
    const Variable variable(Mat_VarCreate(name.toLatin1().constData(), MAT_C_DOUBLE, MAT_T_DOUBLE, 2, sizes.data(),
                                          complex ? static_cast<void*>(&both) : real.data(),
                                          complex ? MAT_F_COMPLEX : 0),
                            Mat_VarFree);
    return variable && Mat_VarWrite(file, variable.get(), MAT_COMPRESSION_NONE) == 0;
}

/// Empty if it is not there as doubles.
MapChannel take(mat_t* file, const QString& name, std::size_t columns) {
    const Variable info(Mat_VarReadInfo(file, name.toLatin1().constData()), Mat_VarFree);
    if (!info || info->class_type != MAT_C_DOUBLE || info->rank != 2) {
        return {};
    }
    const std::span sizes(info->dims, 2);
    checkMapSize(name, std::max(sizes[0], sizes[1]), std::min(sizes[0], sizes[1]), 1);
    const std::size_t count = sizes[0] * sizes[1];
    if (count == 0 || count % columns != 0 || Mat_VarReadDataAll(file, info.get()) != 0 || info->data == nullptr) {
        return {};
    }
    const auto both = info->isComplex != 0 ? *static_cast<mat_complex_split_t*>(info->data)
                                           : mat_complex_split_t{info->data, nullptr};
    const std::span real(static_cast<const double*>(both.Re), count);
    const std::span imaginary(static_cast<const double*>(both.Im), both.Im != nullptr ? count : 0);
    MapChannel channel{.kind = imaginary.empty() ? Kind::Real : Kind::Phasor, .values = std::vector<Complex>(count)};
    for (std::size_t i = 0; i < count; ++i) {
        const std::size_t at = i % columns * (count / columns) + i / columns;
        channel.values[i] = {real[at], imaginary.empty() ? real[at] * 0 : imaginary[at]};
    }
    return channel;
}

} // namespace

QByteArray toMatlab(const MapData& map) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("map.mat");
    File file(Mat_CreateVer(path.toUtf8().constData(), nullptr, MAT_FT_MAT5), Mat_Close);
    bool written =
        file &&
        put(file.get(), "f_hz", std::vector<Complex>(map.frequencies.begin(), map.frequencies.end()), 1, false) &&
        put(file.get(), "simulated", std::array{Complex(map.simulated ? 1 : 0)}, 1, false);
    for (std::size_t axis = 0; axis < kAxisNames.size(); ++axis) {
        std::vector<Complex> positions(map.placesMm.size());
        std::ranges::transform(map.placesMm, positions.begin(), [&](Vec3 place) { return place[axis]; });
        written = written && put(file.get(), kAxisNames[axis], positions, 1, false);
    }
    for (MapChannel channel : map.channels) {
        for (Complex& value : channel.values) {
            value = channel.kind == Kind::Threshold && value.imag() == kPassed ? kInfinity : value;
        }
        const QString name = channel.name.isEmpty()
                                 ? nameOf(channel.kind, {"value", "magnitude", "value", "threshold_dbm"})
                                 : channel.name;
        written =
            written && put(file.get(), name, channel.values, map.frequencies.size(), channel.kind == Kind::Phasor);
    }
    if (!written || Mat_Close(file.release()) != 0) {
        throw RunError(Text::tr("%1 cannot be written: %2.").arg(path, Text::tr("the disk seems to be full")));
    }
    return readBytes(path);
}

MapData readMatlab(const QString& path) {
    const auto refuseIf = [&](bool wrong) {
        if (wrong) {
            throw InputError(Text::tr("%1: %2").arg(
                path, Text::tr("this is not a MAT file with x_mm, y_mm, z_mm, f_hz and values to match.")));
        }
    };
    const File file(Mat_Open(path.toUtf8().constData(), MAT_ACC_RDONLY), Mat_Close);
    refuseIf(!file || Mat_GetVersion(file.get()) != MAT_FT_MAT5);
    MapData map{.source = path, .simulated = take(file.get(), "simulated", 1).values == std::vector{Complex(1)}};
    std::ranges::transform(take(file.get(), "f_hz", 1).values, std::back_inserter(map.frequencies),
                           [](Complex value) { return value.real(); });
    const std::array axes{take(file.get(), kAxisNames[0], 1).values, take(file.get(), kAxisNames[1], 1).values,
                          take(file.get(), kAxisNames[2], 1).values};
    refuseIf(map.frequencies.empty() || !std::ranges::is_sorted(map.frequencies) || !(map.frequencies.front() >= 0) ||
             axes[0].empty() || axes[1].size() != axes[0].size() || axes[2].size() != axes[0].size());
    for (std::size_t i = 0; i < axes[0].size(); ++i) {
        map.placesMm.push_back({axes[0][i].real(), axes[1][i].real(), axes[2][i].real()});
        refuseIf(map.placesMm.back().length() > 1e15);
    }
    for (const QString& name : QStringList{"value", "magnitude", "threshold_dbm"} + kComponentNames) {
        MapChannel channel = take(file.get(), name, map.frequencies.size());
        channel.name = kComponentNames.contains(name) ? name : QString();
        channel.kind = name == "value" && channel.kind == Kind::Real ? Kind::Level : channel.kind;
        if (name == "threshold_dbm") {
            channel.kind = Kind::Threshold;
            std::ranges::transform(channel.values, channel.values.begin(), [](Complex v) {
                return std::isinf(v.real()) ? Complex(kNaN, kPassed) : v + Complex(0, kFailed);
            });
        }
        if (channel.values.size() == map.placesMm.size() * map.frequencies.size()) {
            map.channels.push_back(channel);
        }
    }
    refuseIf(map.channels.empty());
    return map;
}

} // namespace nearscan
