#pragma once

#include "core/android/server/server_role.h"

namespace launchscope::android {

/// What the package manager does in its constructor: it reads every installed app's manifest.
class PackageScan : public ServerRole {
public:
    using ServerRole::ServerRole;

    void run();

private:
    /// Which of the system's folders holds an app is the build's choice, so they are shown as one.
    void scan(std::string_view folder, bool system);
};

} // namespace launchscope::android
