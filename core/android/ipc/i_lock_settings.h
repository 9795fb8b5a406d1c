#pragma once

#include "core/android/ipc/door.h"

namespace launchscope::android {

class ILockSettings : public Stub {
public:
    /// It is always the right one.
    virtual void checkCredential() = 0;
};

} // namespace launchscope::android
