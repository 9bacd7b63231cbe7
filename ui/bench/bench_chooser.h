#pragma once

#include "bench/bench_control.h"
#include "common/form.h"

namespace nearscan {

/// One of the saved benches, or the simulated one.
class BenchChooser : public Form {
    Q_OBJECT

public:
    explicit BenchChooser(BenchControl& control);

    [[nodiscard]] Bench bench() const { return m_benches.at(static_cast<std::size_t>(index("bench"))); }
    /// One that is not saved is added to the list.
    void choose(const Bench& bench);

signals:
    void chosen();

private:
    void list();
    void edit(const Bench& bench);

    BenchControl& m_control;
    std::vector<Bench> m_benches;
};

/// One of the library's probes, or a file.
class ProbeChooser : public Form {
    Q_OBJECT

public:
    /// `nothing` names the choice of no probe; empty if one is needed.
    explicit ProbeChooser(const QString& label, const QString& nothing);

    /// Empty for none.
    [[nodiscard]] QString path() const;
    void choose(const QString& path);
    /// Makes it the choice that is remembered under this group of the settings.
    static void remember(const QString& group, const Probe& probe);

private:
    static QString labelOf(const Probe& probe);

    QStringList m_paths;
};

} // namespace nearscan
