#include "emission/dipole_fit.h"

#include "base/numbers.h"

#include <cblas.h>

#include <algorithm>
#include <complex>
#include <map>

// OpenBLAS has LAPACK inside, but no header for it.
// NOLINTNEXTLINE(*-identifier-naming)
extern "C" void zposv_(const char* triangle, const int* order, const int* sides, void* matrix, const int* rows,
                       void* solution, const int* solutionRows, int* status);

namespace nearscan {
namespace {

constexpr double kMostBytes = 4e9;
constexpr std::size_t kBlockRows = 1024;

struct Sample {
    std::size_t place = 0;
    std::vector<Component> components;
    std::vector<const MapChannel*> channels;
};

Box boundsOf(const MapData& fields) {
    const auto range = [&](double Vec3::* axis) {
        const auto [low, high] = std::ranges::minmax(fields.placesMm, {}, axis);
        return Interval{low.*axis, high.*axis};
    };
    return {range(&Vec3::x), range(&Vec3::y), range(&Vec3::z)};
}

std::size_t normalOf(const QString& face) {
    return static_cast<std::size_t>(face[0].unicode() - 'x');
}

std::vector<Sample> samplesOf(const MapData& fields, std::size_t frequency) {
    const QStringList faces = facesOf(fields);
    // One plane does not close round the sources, so there the normal component tells of what lies beyond its edge.
    const bool flat = faces.count("z+") == faces.size();
    std::vector<Sample> samples;
    for (std::size_t place = 0; place < fields.placesMm.size(); ++place) {
        Sample sample{place};
        for (const MapChannel& channel : fields.channels) {
            const auto component = static_cast<Component>(kComponentNames.indexOf(channel.name));
            if ((flat || axisOf(component) != normalOf(faces[static_cast<qsizetype>(place)])) &&
                !std::isnan(channel.values[place * fields.frequencies.size() + frequency].real())) {
                sample.components.push_back(component);
                sample.channels.push_back(&channel);
            }
        }
        samples.resize(samples.size() + (sample.components.empty() ? 0 : 1), sample);
    }
    return samples;
}

/// AᴴA and Aᴴb, gathered block by block so that A is never whole in memory. Row-major, the upper triangle.
class NormalEquations {
public:
    explicit NormalEquations(std::size_t unknowns)
        : m_order(static_cast<int>(unknowns)), m_matrix(unknowns * unknowns), m_right(unknowns) {}

    void add(std::span<const Complex> rows, std::span<const Complex> values) {
        cblas_zherk(CblasRowMajor, CblasUpper, CblasConjTrans, m_order, static_cast<int>(values.size()), 1, rows.data(),
                    m_order, 1, m_matrix.data(), m_order);
        // Row by row, because zgemv of OpenBLAS 0.3.21 reads past the end of its vector.
        for (std::size_t row = 0; row < values.size(); ++row) {
            const Complex weight = std::conj(values[row]);
            cblas_zaxpy(m_order, &weight, &rows[row * m_right.size()], 1, m_right.data(), 1);
        }
    }

    /// With the columns of A scaled to unit norm.
    std::vector<Complex> solve(double damping) {
        const std::size_t order = m_right.size();
        std::vector<double> scales(order);
        for (std::size_t i = 0; i < order; ++i) {
            scales[i] = m_matrix[i * order + i].real() > 0 ? 1 / std::sqrt(m_matrix[i * order + i].real()) : 0;
        }
        for (std::size_t i = 0; i < order; ++i) {
            for (std::size_t j = i; j < order; ++j) {
                m_matrix[i * order + j] *= scales[i] * scales[j];
            }
            m_matrix[i * order + i] = 1 + damping;
            m_right[i] *= scales[i];
        }
        const int sides = 1;
        int status = 0;
        zposv_("L", &m_order, &sides, m_matrix.data(), &m_order, m_right.data(), &m_order, &status);
        if (status != 0) {
            throw InputError(Text::tr("The fit is singular. Use fewer dipoles, or more damping."));
        }
        std::ranges::transform(m_right, scales, m_right.begin(),
                               [](Complex value, double scale) { return std::conj(value) * scale; });
        return m_right;
    }

private:
    int m_order;
    std::vector<Complex> m_matrix;
    std::vector<Complex> m_right; ///< conjugated, as is the matrix for LAPACK, which sees its transpose
};

std::vector<Complex> fitAt(const DipoleModel& model, const MapData& fields, std::size_t f, double damping,
                           const Task& task) {
    const auto samples = samplesOf(fields, f);
    const std::size_t unknowns = model.dipoles.size();
    const auto valueOf = [&](const Sample& sample, std::size_t i) {
        return sample.channels[i]->values[sample.place * fields.frequencies.size() + f];
    };
    std::array peaks{1e-300, 1e-300};
    for (const Sample& sample : samples) {
        for (std::size_t i = 0; i < sample.components.size(); ++i) {
            double& peak = peaks[isMagnetic(sample.components[i]) ? 1 : 0];
            peak = std::max(peak, std::abs(valueOf(sample, i)));
        }
    }
    if (std::ranges::max(peaks) <= 1e-300) {
        throw InputError(
            Text::tr("%1 has no tangential field at %2.").arg(fields.source, formatFrequency(fields.frequencies[f])));
    }
    NormalEquations equations(unknowns);
    std::vector<Complex> rows((kBlockRows + 4) * unknowns);
    for (std::size_t first = 0; first < samples.size();) {
        std::vector<std::size_t> starts{0};
        while (first + starts.size() <= samples.size() && starts.back() < kBlockRows) {
            starts.push_back(starts.back() + samples[first + starts.size() - 1].components.size());
        }
        std::vector<Complex> values(starts.back());
        parallelFor(starts.size() - 1, {task.stop}, [&](std::size_t index) {
            const Sample& sample = samples[first + index];
            model.influence(kMillimetre * fields.placesMm[sample.place], fields.frequencies[f], sample.components,
                            std::span(rows).subspan(starts[index] * unknowns));
            for (std::size_t i = 0; i < sample.components.size(); ++i) {
                // A file that fills a missing field with zeros says nothing about it.
                const double peak = peaks[isMagnetic(sample.components[i]) ? 1 : 0];
                const auto row = std::span(rows).subspan((starts[index] + i) * unknowns, unknowns);
                std::ranges::transform(row, row.begin(), [weight = peak > 1e-300 ? 1 / peak : 0](Complex value) {
                    return value * weight;
                });
                values[starts[index] + i] = valueOf(sample, i) / peak;
            }
        });
        equations.add(rows, values);
        first += starts.size() - 1;
        task.report(static_cast<double>(first) / static_cast<double>(samples.size()));
    }
    return equations.solve(damping);
}

} // namespace

QStringList facesOf(const MapData& fields) {
    const Box bounds = boundsOf(fields);
    const std::array ranges{bounds.x, bounds.y, bounds.z};
    QStringList faces;
    for (std::size_t place = 0; place < fields.placesMm.size(); ++place) {
        const Vec3 at = fields.placesMm[place];
        const auto gap = [&](std::size_t axis) {
            return axis == 2 ? ranges[2].high - at.z - 1e-6
                             : std::min(at[axis] - ranges[axis].low, ranges[axis].high - at[axis]);
        };
        const std::size_t nearest = std::ranges::min({std::size_t{2}, std::size_t{0}, std::size_t{1}}, {}, gap);
        const std::size_t normal = fields.faces.empty() ? nearest : fields.faces[place];
        faces << QString(QChar('x' + static_cast<int>(normal))) +
                     (at[normal] < std::midpoint(ranges[normal].low, ranges[normal].high) && normal != 2 ? '-' : '+');
    }
    return faces;
}

std::pair<Box, std::array<int, 3>> proposeDipoleBox(const MapData& fields, std::optional<double> ground) {
    const Box bounds = boundsOf(fields);
    const auto onTop = static_cast<double>(facesOf(fields).count("z+"));
    const double step = std::sqrt(std::max(bounds.x.size() * bounds.y.size(), 1e-6) / std::max(onTop, 1.0));
    const double floor = ground ? *ground / kMillimetre : bounds.z.low - 2.5 * step;
    const bool flat = bounds.z.size() < step / 2;
    const double inset = flat ? 0 : std::min({2.5 * step, bounds.x.size() / 4, bounds.y.size() / 4});
    // A plane of dipoles does best where the sources are, which is the board's surface if the scan is near it.
    const bool overBoard = flat && bounds.z.high >= step && floor < 0;
    const double lowest = flat && !ground ? floor : std::lerp(floor, bounds.z.high, flat ? 0.25 : 0.5);
    const double top = std::max(bounds.z.high - 2.5 * step, overBoard ? 0 : lowest);
    const double spacing = std::clamp(0.8 * (bounds.z.high - top), step, 1.5 * step);
    const auto metres = [](Interval mm) {
        return Interval{std::round(mm.low * 10) * 1e-4, std::round(mm.high * 10) * 1e-4};
    };
    const Box box{metres(bounds.x.widened(-inset)), metres(bounds.y.widened(-inset)),
                  metres({flat ? top : floor, top})};
    const auto count = [&](Interval range) {
        return static_cast<int>(std::clamp(std::round(range.size() / kMillimetre / spacing), 2.0, 30.0));
    };
    return {box, {count(box.x), count(box.y), count(box.z)}};
}

void requireAffordable(std::array<int, 3> counts, bool flat, std::size_t rows) {
    const auto bytes = [&](double scale) {
        const auto [x, y, z] =
            std::array{std::floor(scale * counts[0]), std::floor(scale * counts[1]), std::floor(scale * counts[2])};
        const double unknowns = 4 * (x * y + (flat ? 0 : 2 * (x + y) * z));
        return sizeof(Complex) * unknowns * (unknowns + static_cast<double>(std::min(rows, kBlockRows)));
    };
    double scale = 1;
    while (bytes(scale) > kMostBytes) {
        scale *= 0.98;
    }
    if (scale < 1) {
        const auto scaledCount = [&](std::size_t axis) {
            return QString::number(std::max(static_cast<int>(scale * counts[axis]), 1));
        };
        throw InputError(Text::tr("This fit would need %1, and the limit is 4 GB. Counts of [%2, %3, %4] would do.")
                             .arg(formatBytes(bytes(1)), scaledCount(0), scaledCount(1), scaledCount(2)));
    }
}

void fitMoments(DipoleModel& model, const MapData& fields, double damping, const Task& task) {
    for (const Vec3 place : fields.placesMm) {
        if (std::isnan(place.length()) || model.hides(kMillimetre * place)) {
            throw InputError(std::isnan(place.length())
                                 ? Text::tr("%1 does not give x, y and z of its points.").arg(fields.source)
                                 : Text::tr("The field point (%1) mm is inside the box of dipoles, or below the "
                                            "ground. Make the box smaller.")
                                       .arg(formatPosition(place)));
        }
    }
    model.frequencies = fields.frequencies;
    model.simulated = fields.simulated;
    model.moments.clear();
    // One frequency at a time: each fills the cores by itself, and two would double the memory.
    for (std::size_t f = 0; f < fields.frequencies.size(); ++f) {
        model.moments.push_back(fitAt(model, fields, f, damping, task.part(f, fields.frequencies.size())));
    }
}

MapData modelled(const DipoleModel& model, const MapData& fields, const Task& task) {
    MapData result = fields;
    const auto indices = findFrequencies(Text::tr("The model"), model.frequencies, fields.frequencies);
    parallelFor(fields.placesMm.size(), task, [&](std::size_t place) {
        for (std::size_t f = 0; f < indices.size(); ++f) {
            const Field field = model.fieldAt(indices[f], kMillimetre * fields.placesMm[place]);
            for (MapChannel& channel : result.channels) {
                channel.values[place * indices.size() + f] =
                    field.at(static_cast<std::size_t>(kComponentNames.indexOf(channel.name)));
            }
        }
    });
    return result;
}

std::vector<FaceError> errorsOf(const MapData& measured, const MapData& model, bool tangentialOnly) {
    const QStringList faces = facesOf(measured);
    std::map<std::tuple<std::size_t, QString, Component>, std::pair<double, double>> sums;
    for (std::size_t c = 0; c < measured.channels.size(); ++c) {
        const auto component = static_cast<Component>(kComponentNames.indexOf(measured.channels[c].name));
        for (std::size_t i = 0; i < measured.channels[c].values.size(); ++i) {
            const QString& face = faces[static_cast<qsizetype>(i / measured.frequencies.size())];
            if (const Complex value = measured.channels[c].values[i];
                !std::isnan(value.real()) && (!tangentialOnly || axisOf(component) != normalOf(face))) {
                auto& [misfit, field] = sums[{i % measured.frequencies.size(), face, component}];
                misfit += std::norm(value - model.channels[c].values[i]);
                field += std::norm(value);
            }
        }
    }
    std::vector<FaceError> errors;
    for (const auto& [key, sum] : sums) {
        if (sum.second > 0) {
            errors.push_back({std::get<1>(key), std::get<2>(key), measured.frequencies[std::get<0>(key)],
                              100 * sum.first / sum.second});
        }
    }
    return errors;
}

} // namespace nearscan
