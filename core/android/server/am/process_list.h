#pragma once

#include "core/android/server/am/process_record.h"
#include "core/android/server/server_role.h"

#include <deque>
#include <map>
#include <string>

namespace launchscope::android {

namespace trait {
/// That wait has a timeout of its own, which ends in an ANR.
inline constexpr Trait bindTimeout("op.attach.bindTimeout.differs@bindTimeout");
/// The zygote request has a thread of its own and holds no lock, so that others run meanwhile.
inline constexpr Trait asyncProcessStart("op.process.spawn.differs@asyncProcessStart");
} // namespace trait

/// Keeps the ProcessRecords, and takes a process from the request for it to its attach.
class ProcessList : public ServerRole {
public:
    using ServerRole::ServerRole;

    /// Null if there is no record with that ProcessRequest::key.
    [[nodiscard]] ProcessRecord* find(const std::string& key) const;
    /// Likewise, and also if it has not attached or has died.
    [[nodiscard]] ProcessRecord* attached(const std::string& key) const;
    /// Likewise for the main process of a package, which need not be installed.
    [[nodiscard]] ProcessRecord* attachedMainOf(const std::string& package) const;
    /// Also one that has been forgotten.
    [[nodiscard]] ProcessRecord& withId(trace::ProcessId id);
    [[nodiscard]] ProcessRecord& started(int startSeq) { return records_.at(static_cast<std::size_t>(startSeq) - 1); }
    [[nodiscard]] const std::map<std::string, ProcessRecord*>& all() const { return byKey_; }

    /// Does nothing if the process is running or on its way. Null if the start has already failed.
    ProcessRecord* start(const ProcessRequest& request);
    /// For a persistent or an instrumented app. `recording` has the frames that make its record.
    ProcessRecord* startForNoComponent(const ProcessRequest& request, sim::Op recording);
    void startPersistentApps();
    /// The two calls that a new process makes.
    void attach(ProcessRecord& process);
    void finishAttach(ProcessRecord& process);
    void forget(ProcessRecord& process);

private:
    [[nodiscard]] bool waitsForFinishAttach() const;
    ProcessRecord& createRecord(const ProcessRequest& request, sim::Op recording);
    ProcessRecord* scheduleSpawn(ProcessRecord& process, sim::Millis wait);
    void spawn(ProcessRecord& process);
    void onStartTimeout(ProcessRecord& process);
    void startComponents(ProcessRecord& process);

    std::deque<ProcessRecord> records_;
    std::map<std::string, ProcessRecord*> byKey_;
    int isolatedCount_ = 0;
};

} // namespace launchscope::android
