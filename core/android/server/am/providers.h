#pragma once

#include "core/android/server/am/process_record.h"
#include "core/android/server/server_role.h"

#include <list>
#include <vector>

namespace launchscope::android {

struct ProviderRecord {
    struct Client {
        ProcessRecord* process = nullptr;
        bool isWaiting = false;
    };

    const ProviderInfo* info = nullptr;
    trace::EntityId card = trace::none;
    /// The process that runs it, or is to.
    ProcessRecord* process = nullptr;
    /// It leads nowhere until it is published.
    Door<IContentProvider> provider;
    std::vector<Client> clients;
    bool isSent = false;
    int restarts = 0;
    sim::JobId publishTimeout;
};

/// Hands out content providers, and starts the process of one that is not running.
class Providers : public ServerRole {
public:
    using ServerRole::ServerRole;

    ProviderHolder get(ProcessRecord& client, const std::string& authority);
    /// Those that it is to install.
    std::vector<const ProviderInfo*> onAttaching(ProcessRecord& process);
    /// Processes that already run get those that had to wait for the unlock. `installing` has the frames.
    void onUnlocked(sim::Op installing);
    void publish(ProcessRecord& process, const std::vector<const ProviderInfo*>& infos,
                 const Door<IContentProvider>& providers);
    void release(const ProcessRecord& client, const ProviderInfo& info);
    /// With `restarts`, a process that someone is waiting for is started again.
    void onProcessGone(const ProcessRecord& process, bool restarts);
    [[nodiscard]] std::vector<const ProcessRecord*> clientsOf(const AppInfo& app) const;

private:
    [[nodiscard]] ProviderRecord* find(const ProviderInfo& info);
    ProviderRecord& recordFor(const ProviderInfo& info);
    [[nodiscard]] bool belongsIn(const ProviderInfo& info, const ProcessRecord& process) const;
    bool launch(ProviderRecord& record, std::string_view hostingType);
    ProviderHolder await(ProcessRecord& client, const ProviderInfo& info);
    void wakeClients(ProviderRecord& record);
    void drop(ProviderRecord& record);
    void noteClients(const ProviderRecord& record);

    std::list<ProviderRecord> records_;
};

} // namespace launchscope::android
