#pragma once

#include "core/android/server/server_role.h"

namespace launchscope::android {

/// The window manager's policy takes this key before any app sees it.
class HomeKey : public ServerRole {
public:
    using ServerRole::ServerRole;

    void press();
};

} // namespace launchscope::android
