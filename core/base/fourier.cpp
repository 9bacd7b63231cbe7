#include "base/fourier.h"

#include <fftw3.h>

#include "base/maths.h"
#include <algorithm>
#include <map>
#include <mutex>

namespace nearscan {

namespace {

/// The standard guarantees that the two types have the same layout.
fftwf_complex* forFftw(Plane& plane) {
    return reinterpret_cast<fftwf_complex*>(plane.values().data()); // NOLINT(*-reinterpret-cast)
}

fftwf_plan planFor(const Plane& plane, int sign) {
    static std::mutex mutex;
    static std::map<std::tuple<std::size_t, std::size_t, int>, fftwf_plan> plans;
    const std::scoped_lock lock(mutex);
    fftwf_plan& plan = plans[{plane.columns(), plane.rows(), sign}];
    if (plan == nullptr) {
        // A plan that was chosen by timing would round differently from run to run.
        Plane trial(plane.columns(), plane.rows());

        plan = fftwf_plan_dft_2d(static_cast<int>(plane.rows()), static_cast<int>(plane.columns()), forFftw(trial),
                                 forFftw(trial), sign, FFTW_ESTIMATE);
    }
    return plan;
}

} // namespace

void Plane::Free::operator()(Value* values) const {
    fftwf_free(values);
}

Plane::Plane(std::size_t columns, std::size_t rows)
    : m_columns(columns), m_rows(rows), m_values(static_cast<Value*>(fftwf_malloc(columns * rows * sizeof(Value)))) {
    if (!m_values) {
        throw std::bad_alloc();
    }
    std::ranges::fill(values(), Value());
}

void Plane::toSpectrum() {
    fftwf_execute_dft(planFor(*this, FFTW_FORWARD), forFftw(*this), forFftw(*this));
}

void Plane::toSpace() {
    fftwf_execute_dft(planFor(*this, FFTW_BACKWARD), forFftw(*this), forFftw(*this));
}

std::size_t fastSize(std::size_t least) {
    std::size_t best = std::bit_ceil(least);
    for (const std::size_t odd : {3U, 5U, 9U, 15U, 25U}) {
        best = std::min(best, odd * std::max<std::size_t>(std::bit_ceil((least + odd - 1) / odd), 16));
    }
    return best;
}

double binWavenumber(std::size_t index, std::size_t count, double step) {
    const double signedIndex = static_cast<double>(index) - (2 * index >= count ? static_cast<double>(count) : 0);
    return 2 * kPi * signedIndex / (static_cast<double>(count) * step);
}

} // namespace nearscan
