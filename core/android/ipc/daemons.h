#pragma once

#include "core/android/ipc/door.h"

#include <functional>
#include <map>

namespace launchscope::android {

/// init's socket.
class PropertyService : public Stub {
public:
    virtual void set(const std::string& name, const std::string& value) = 0;
    /// ctl.start
    virtual void startBootAnimation() = 0;
};

class IServiceManager : public Stub {
public:
    virtual void addService(std::string_view name) = 0;
    virtual bool checkService(std::string_view name) = 0;
};

class IInstalld : public Stub {};

/// What the windows add up to. The fields are those of trace::Field.
struct Picture {
    std::string screen;
    std::string showing;
    std::string choices;

    bool operator==(const Picture&) const = default;
};

class ISurfaceComposer : public Stub {
public:
    /// `signalled` runs in surfaceflinger, which then writes to the caller's socket.
    virtual void requestNextVsync(sim::Millis delay, std::function<void()> signalled) = 0;
    virtual void setTransactionState(const Picture& picture) = 0;
    /// Its layer lies above all others.
    virtual void showBootAnimation(bool shown) = 0;
    virtual void bootFinished() = 0;
};

/// The doors of the native processes.
struct Daemons {
    Door<PropertyService> properties;
    /// Every process has them mapped, so that a read is no hop.
    std::map<std::string, std::string> propertyArea;
    Door<IServiceManager> serviceManager;
    Door<IInstalld> installd;
    Door<ISurfaceComposer> flinger;
};

} // namespace launchscope::android
