#pragma once

#include "core/scene/apps.h"

#include <QStringList>

namespace launchscope::ui {

/// What the device's screen and forms need to know of the apps on it. Components are "package/class".
class InstalledApps {
public:
    InstalledApps() = default;
    explicit InstalledApps(const scenario::Scenario& scenario);

    [[nodiscard]] const scene::Apps& onScreen() const { return apps_; }
    /// Those of the package `first` come first.
    [[nodiscard]] QStringList activities(const QString& first) const;
    [[nodiscard]] QStringList services(const QString& first) const;
    [[nodiscard]] QStringList receivers(const QString& first) const;
    /// What the receivers' filters list.
    [[nodiscard]] QStringList broadcastActions() const;
    [[nodiscard]] QStringList authorities() const;
    [[nodiscard]] QStringList packages() const;

private:
    scene::Apps apps_;
};

} // namespace launchscope::ui
