#pragma once

#include "simulator/device.h"

#include <QByteArrayList>

#include <memory>

namespace nearscan {

/// A SCPI instrument that is a table of settings and a few commands. It rejects everything else.
class SettingsDevice : public Device {
public:
    struct Setting {
        QByteArray value;
        QByteArray pattern; ///< of the words that it takes; empty for a number
        Interval range;     ///< that a number is clamped to
    };
    using Settings = std::map<QByteArray, Setting>;

    static Setting number(double value, Interval range);
    static Setting toggle(const QByteArray& value) { return {value, "ON|OFF|0|1"}; }

    /// `role` names it in the rig's report.
    SettingsDevice(Rig& rig, QByteArray role, const QByteArray& makeAndModel, Settings settings,
                   bool hasErrorQueue = true);

protected:
    [[nodiscard]] bool isSilent() const override { return false; }
    void handleLine(const QByteArray& given) override;
    /// Returns whether it knows the command, which comes in capitals.
    virtual bool handleCommand(const QByteArray& /*line*/) { return false; }
    virtual void onChanged() {}
    [[nodiscard]] virtual QByteArray shown(const QByteArray& header) const { return value(header); }

    /// Empty if it has no such setting.
    [[nodiscard]] QByteArray value(const QByteArray& header) const;
    /// Of the first of these that it has.
    [[nodiscard]] double numberOf(const QByteArrayList& headers) const;

private:
    bool set(const QByteArray& header, QByteArray given);

    QByteArray m_role;
    QByteArray m_identity;
    Settings m_settings;
    bool m_hasErrorQueue;
    int m_errors = 0;
};

// Like the VNAs, these are written from the makers' command sets and never from NearScan's profiles.
// They throw InputError for an unknown model.
inline const QStringList kSimulatedGenerators{"smb", "mxg", "dsg800", "ssg"};
inline const QStringList kSimulatedMeters{"nrp", "u2000"};
inline const QStringList kSimulatedAnalysers{"fsv", "n9020", "dsa800", "ssa3000x", "tinysa"};
std::unique_ptr<Device> makeGeneratorDevice(Rig& rig, const QString& model);
std::unique_ptr<Device> makeMeterDevice(Rig& rig, const QString& model);
std::unique_ptr<Device> makeAnalyserDevice(Rig& rig, const QString& model);
/// On the device's 3.3 V rail.
std::unique_ptr<Device> makeVoltmeterDevice(Rig& rig);
std::unique_ptr<Device> makeSupplyDevice(Rig& rig);
/// The device's own serial port: "alive" while it runs, "FAULT" while it is upset, nothing while it is latched.
std::unique_ptr<Device> makeConsoleDevice(Rig& rig);

void requireModel(const QString& model, const QStringList& known);

} // namespace nearscan
