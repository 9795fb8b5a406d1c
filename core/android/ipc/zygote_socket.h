#pragma once

#include "core/android/content/installed.h"
#include "core/android/ipc/door.h"

#include <cstdint>
#include <optional>
#include <string>

namespace launchscope::android {

/// Which zygote forks a process.
enum class ZygoteKind : std::uint8_t { Primary, WebView, App };

struct ZygoteArguments {
    std::string niceName;
    const AppInfo* app = nullptr;
    int startSeq = 0;
    ZygoteKind zygote = ZygoteKind::Primary;
};

struct Child {
    int pid = 0;
    trace::ProcessId id = trace::none;
};

class ZygoteSocket : public Stub {
public:
    /// Nothing if zygote refuses.
    virtual std::optional<Child> forkApp(const ZygoteArguments& arguments) = 0;
    virtual Child forkAppZygote(const AppInfo& app) = 0;
    /// For an unspecialized process from the pool, which becomes the app itself.
    virtual Child specialize(const ZygoteArguments& arguments) = 0;
};

/// The sockets that zygotes listen on.
class ZygoteSockets : public Stub {
public:
    /// An app's own zygote has none until it has been forked.
    virtual Door<ZygoteSocket> connect(ZygoteKind kind, const AppInfo& app) = 0;
    /// Waits until the app zygote that has just been forked listens.
    virtual void awaitAppZygote(const AppInfo& app) = 0;
    /// The process that answers is known by the name that it is about to get.
    virtual Door<ZygoteSocket> connectToPool(const std::string& niceName) = 0;
};

} // namespace launchscope::android
