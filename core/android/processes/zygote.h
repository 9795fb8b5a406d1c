#pragma once

#include "core/android/processes/process_record.h"
#include "core/android/role.h"

#include <map>

namespace launchscope::android {

/// What runs in a zygote, and in its children until they reach their own main.
class Zygote : public Role {
public:
    using Role::Role;

    /// init starts zygote, which preloads and forks system_server.
    void boot();

    [[nodiscard]] trace::ProcessId primary() const { return primary_; }
    /// It has been running since boot; its own start is not modelled.
    trace::ProcessId webViewZygote();
    /// `none` until it has been forked.
    [[nodiscard]] trace::ProcessId appZygoteOf(const AppInfo& app) const;
    int nextPid();

    /// These two run in the zygote that has read a request.
    void forkApp(ProcessRecord& process);
    /// Returns its pid.
    int forkAppZygote(const AppInfo& app);
    /// Takes the new app zygote as far as its own socket loop.
    void runAppZygote(const AppInfo& app);
    /// A process that was forked ahead of time, which is not shown, and that becomes this app.
    trace::ProcessId takeUsap(ProcessRecord& process);

private:
    /// Other processes take pids too.
    static constexpr int pidStride = 37;

    void runPrimary();
    void runChild(ProcessRecord& process, bool isSimple);
    void initRuntime(std::string_view entryClass);

    trace::ProcessId primary_ = trace::none;
    trace::ProcessId webView_ = trace::none;
    std::map<const AppInfo*, trace::ProcessId> appZygotes_;
    int lastPid_ = 600;
};

} // namespace launchscope::android
