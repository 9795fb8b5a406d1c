#pragma once

#include "core/android/content/installed.h"
#include "core/android/ipc/door.h"

namespace launchscope::android {

/// In the client of a bound service.
class IServiceConnection : public Stub {
public:
    /// With `isDead`, the service has been brought down for good.
    virtual void connected(bool isDead) = 0;
    /// The driver's notice that the service's process has died.
    virtual void binderDied() = 0;
};

class IContentProvider : public Stub {
public:
    virtual void query(const ProviderInfo& provider) = 0;
};

/// The answer to a request for a provider.
struct ProviderHolder {
    /// Null if there is none to be had.
    const ProviderInfo* info = nullptr;
    /// It leads nowhere while the provider is still being launched.
    Door<IContentProvider> provider;
    bool isDenied = false;
};

} // namespace launchscope::android
