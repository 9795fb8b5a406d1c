#pragma once

#include "core/scenario/scenario.h"

#include <QStringList>

namespace launchscope::ui {

/// What the device's screen and forms need to know of the apps on it. Components are "package/class".
class InstalledApps {
public:
    InstalledApps() = default;
    explicit InstalledApps(const scenario::Scenario& scenario);

    struct Icon {
        QString package;
        QString label;
        /// What a `tap` step names.
        QString target;
    };

    [[nodiscard]] std::vector<Icon> icons() const;
    /// The app's own label, else one made from the end of its package.
    [[nodiscard]] QString labelOf(const QString& package) const;
    /// Those of the package `first` come first.
    [[nodiscard]] QStringList activities(const QString& first) const;
    [[nodiscard]] QStringList services(const QString& first) const;
    [[nodiscard]] QStringList packages() const;

private:
    std::vector<scenario::App> apps_;
};

} // namespace launchscope::ui
