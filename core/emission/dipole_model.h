#pragma once

#include "base/task.h"
#include "fields/field.h"
#include "fields/field_table.h"
#include "files/json_reader.h"
#include "jobs/bench.h"

namespace nearscan {

/// Electric and magnetic dipoles that stand in for a device outside their box: Shall 2014. In SI units.
struct DipoleModel {
    struct Dipole {
        Vec3 place;
        Component kind = Component::Ex;
    };

    Box box;
    std::optional<double> ground; ///< its z; absent in free space
    std::vector<Dipole> dipoles;  ///< those at one place follow each other
    std::vector<double> frequencies;
    std::vector<std::vector<Complex>> moments; ///< [frequency][dipole]
    bool simulated = false;

    /// Where the model says nothing: in its box, below its ground, or behind its plane.
    [[nodiscard]] bool hides(Vec3 point) const;
    /// Throws InputError if it hides the point.
    [[nodiscard]] Field fieldAt(std::size_t frequency, Vec3 point) const;
    /// What each dipole gives, with a unit moment and its image, of some components: [component][dipole].
    void influence(Vec3 point, double frequency, std::span<const Component> components, std::span<Complex> rows) const;
};

/// Four tangential dipoles in the middle of each cell of the top and the sides; with a flat box, of that plane.
std::vector<DipoleModel::Dipole> dipolesOn(const Box& box, std::array<int, 3> counts);

/// At the rows of a file with x_mm, y_mm and z_mm. Throws InputError.
FieldTable fieldAtPoints(const DipoleModel& model, const QString& path, const Task& task = {});

QJsonObject toJson(const DipoleModel& model);
DipoleModel readDipoleModel(const JsonReader& json);
/// From x_mm, y_mm and z_mm.
Box readBox(const JsonReader& json);

} // namespace nearscan
