#pragma once

#include <complex>
#include <cstdint>
#include <memory>
#include <span>

namespace nearscan {

/// A complex plane in single precision, aligned for FFTW, with its rows one after another.
class Plane {
public:
    using Value = std::complex<float>;

    /// Filled with zeros.
    Plane(std::size_t columns, std::size_t rows);

    [[nodiscard]] std::span<Value> values() { return {m_values.get(), m_columns * m_rows}; }
    [[nodiscard]] std::span<const Value> values() const { return {m_values.get(), m_columns * m_rows}; }
    [[nodiscard]] std::span<Value> row(std::size_t index) { return values().subspan(index * m_columns, m_columns); }
    [[nodiscard]] std::size_t columns() const { return m_columns; }
    [[nodiscard]] std::size_t rows() const { return m_rows; }

    /// In place, with exp(-jkx). Neither way is normalised. Plans are made once for each size, and any thread may use
    /// them.
    /// Rows past those that are used count as zero; rows past those that are wanted are left undefined.
    void toSpectrum(std::size_t usedRows);
    void toSpace(std::size_t wantedRows);

private:
    struct Free {
        void operator()(Value* values) const;
    };

    std::size_t m_columns;
    std::size_t m_rows;
    std::unique_ptr<Value, Free> m_values;
};

enum class Towards : std::uint8_t { Spectrum, Space };

/// Each row by itself, into another plane of the same size. `from` is left as it is.
void transformRows(Plane& from, Plane& to, Towards towards);

/// The smallest size from this one on that FFTW is fast at.
std::size_t fastSize(std::size_t least);
/// Of bin `index` of `count`, in radians per unit of `step`.
double binWavenumber(std::size_t index, std::size_t count, double step);

} // namespace nearscan
