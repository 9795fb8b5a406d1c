#pragma once

#include "core/android/app/app_role.h"

#include <map>
#include <vector>

namespace launchscope::android {

class ActivityThread;

/// The providers that a process runs, and those of other processes that it holds.
class ClientProviders : public AppRole, public IContentProvider {
public:
    ClientProviders(World& world, ActivityThread& thread) : AppRole(world), thread_(&thread) {}

    void install(const std::vector<const ProviderInfo*>& providers);
    /// ContentResolver.query, with a cursor that is closed at once.
    void ask(const std::string& authority);
    void onPublished(const ProviderHolder& holder);

    void query(const ProviderInfo& provider) override;

private:
    struct Held {
        ProviderHolder holder;
        sim::JobId release;
    };

    ProviderHolder acquire(const std::string& authority);
    ProviderHolder request(const std::string& authority);
    void releaseLater(const ProviderInfo& provider);

    ActivityThread* thread_;
    std::vector<const ProviderInfo*> own_;
    std::map<const ProviderInfo*, Held> held_;
    /// What the main thread has been waiting for.
    ProviderHolder published_;
};

} // namespace launchscope::android
