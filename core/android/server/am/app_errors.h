#pragma once

#include "core/android/server/am/process_record.h"
#include "core/android/server/server_role.h"

#include <map>
#include <string>

namespace launchscope::android {

/// Deals with an app that crashes or does not respond. The user answers each dialog after a moment: a crashed app is
/// closed, and one that hangs is waited for.
class AppErrors : public ServerRole {
public:
    using ServerRole::ServerRole;

    /// It returns when the process may end.
    void onCrash(ProcessRecord& process, std::string_view exception);
    /// The main thread of the process will have been blocked for too long after `delay`.
    sim::JobId expectInputTimeout(ProcessRecord& process, sim::Millis delay);
    void onBroadcastTimeout(ProcessRecord& process, const Intent& intent);

private:
    void finishTopActivities(const ProcessRecord& process);
    bool askUser(const ProcessRecord& process);
    [[nodiscard]] bool isRecent(const std::map<std::string, sim::Millis>& times, const ProcessRecord& process) const;
    [[nodiscard]] std::string_view dialogFor(const ProcessRecord& process);
    void show(std::string_view dialog, const ProcessRecord& process, sim::Op answer, const sim::Machine::Work& then);
    void close(ProcessRecord& process);
    void notResponding(sim::Op handling, ProcessRecord& process, const std::string& reason);

    /// By ProcessRequest::key.
    std::map<std::string, sim::Millis> lastCrash_;
    std::map<std::string, sim::Millis> lastDialog_;
};

} // namespace launchscope::android
