#include "base/fourier.h"

#include "base/maths.h"

#include <fftw3.h>

#include <algorithm>
#include <map>
#include <mutex>

namespace nearscan {

namespace {

/// The standard guarantees that the two types have the same layout.
fftwf_complex* forFftw(Plane& plane) {
    return reinterpret_cast<fftwf_complex*>(plane.values().data()); // NOLINT(*-reinterpret-cast)
}

/// Along the first `rows` rows, or with none along all columns. FFTW's own plan for a plane is up to six times
/// slower unless it is chosen by timing, and then it would round differently from run to run.
void transform(Plane& from, Plane& to, std::size_t rows, int sign) {
    static std::mutex mutex;
    static std::map<std::tuple<std::size_t, std::size_t, std::size_t, int>, std::shared_ptr<fftwf_plan_s>> plans;
    std::unique_lock lock(mutex);
    auto& plan = plans[{from.columns(), from.rows(), rows, sign}];
    if (plan == nullptr) {
        const int width = static_cast<int>(from.columns());
        const fftwf_iodim along =
            rows > 0 ? fftwf_iodim{width, 1, 1} : fftwf_iodim{static_cast<int>(from.rows()), width, width};
        const fftwf_iodim across =
            rows > 0 ? fftwf_iodim{static_cast<int>(rows), width, width} : fftwf_iodim{width, 1, 1};
        plan.reset(fftwf_plan_guru_dft(1, &along, 1, &across, forFftw(from), forFftw(to), sign, FFTW_ESTIMATE),
                   fftwf_destroy_plan);
    }
    lock.unlock();
    fftwf_execute_dft(plan.get(), forFftw(from), forFftw(to));
}

Plane& scratchLike(const Plane& plane) {
    thread_local Plane scratch(1, 1);
    if (scratch.columns() != plane.columns() || scratch.rows() != plane.rows()) {
        scratch = Plane(plane.columns(), plane.rows());
    }
    return scratch;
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

void Plane::toSpectrum(std::size_t usedRows) {
    Plane& scratch = scratchLike(*this);
    transform(*this, scratch, usedRows, FFTW_FORWARD);
    std::ranges::fill(scratch.values().subspan(usedRows * m_columns), Value());
    transform(scratch, *this, 0, FFTW_FORWARD);
}

void Plane::toSpace(std::size_t wantedRows) {
    Plane& scratch = scratchLike(*this);
    transform(*this, scratch, 0, FFTW_BACKWARD);
    transform(scratch, *this, wantedRows, FFTW_BACKWARD);
}

void transformRows(Plane& from, Plane& to, Towards towards) {
    transform(from, to, from.rows(), towards == Towards::Spectrum ? FFTW_FORWARD : FFTW_BACKWARD);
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
