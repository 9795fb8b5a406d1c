#include "core/android/app/client_providers.h"

#include "core/android/app/app_code.h"
#include "core/android/app/instrumentation.h"
#include "core/android/base/timing.h"

#include <algorithm>

namespace launchscope::android {

namespace trait {
/// A provider that is no longer used is kept for a second, in case it is wanted again.
constexpr Trait retainsProviders("op.provider.release.differs@retainsProviders");
} // namespace trait

void ClientProviders::install(const std::vector<const ProviderInfo*>& providers) {
    if (providers.empty()) {
        return;
    }
    own_.insert(own_.end(), providers.begin(), providers.end());
    const Frame installing = sim().call("app.installProviders"_op);
    for (const ProviderInfo* provider : providers) {
        const std::string& type = provider->name.className();
        const Frame creating = sim().call("callback.providerOnCreate"_op, {}, {{"class", type}});
        AppCode(world(), *thread_, {scenario::Actor::Provider, provider->app, type, nullptr, provider->app})
            .run(provider->attributes->onCreate, "onCreate");
    }
    system()
        .activityManager.open("app.publishProviders"_op)
        ->publishContentProviders(providers, {sim(), self(), *this});
}

void ClientProviders::ask(const std::string& authority) {
    const Frame calling = sim().call("call.query"_op, {}, {{"authority", authority}});
    const ProviderHolder holder = acquire(authority);
    if (holder.isDenied) {
        Instrumentation(world()).fail("SecurityException", "provider.denied"_op);
    } else if (!holder.provider) {
        sim().remark("provider.none"_op, authority);
    } else {
        {
            auto call = holder.provider.open("provider.query"_op, {}, {{"authority", authority}});
            call->query(*holder.info);
            call.reply("Cursor");
        }
        releaseLater(*holder.info);
    }
}

ProviderHolder ClientProviders::acquire(const std::string& authority) {
    const Frame acquiring = sim().call("provider.acquire"_op);
    {
        const Frame looking = sim().call("provider.existing"_op);
        const auto own = std::ranges::find_if(own_, [&](const ProviderInfo* one) { return one->has(authority); });
        const auto held = std::ranges::find_if(held_, [&](const auto& entry) {
            return entry.first->has(authority) && entry.second.holder.provider.isAlive();
        });
        sim().choose("provider.known"_op,
                     own != own_.end()     ? "own"
                     : held != held_.end() ? "held"
                                           : "no",
                     {{"authority", authority}});
        if (own != own_.end()) {
            return {.info = *own, .provider = {sim(), self(), *this}};
        }
        if (held != held_.end()) {
            return held->second.holder;
        }
    }
    const ProviderHolder holder = request(authority);
    if (holder.provider && !holder.provider.isAlive()) {
        return {};
    }
    if (holder.provider) {
        sim().leaf("provider.keep"_op);
        held_[holder.info].holder = holder;
    }
    return holder;
}

ProviderHolder ClientProviders::request(const std::string& authority) {
    // The thread is blocked from here on, whichever side does the waiting.
    const sim::JobId patience = watchForAnr();
    ProviderHolder holder;
    {
        auto call = system().activityManager.open("provider.request"_op, authority, {{"authority", authority}});
        holder = call->getContentProvider(authority);
        call.reply(holder.isDenied ? "SecurityException" : holder.info == nullptr ? "null" : "ContentProviderHolder");
    }
    if (holder.info != nullptr && !holder.provider) {
        sim().remark("provider.waits"_op, "inClient", {{"provider", holder.info->name.simpleName()}});
        published_ = {.info = holder.info};
        sim().wait(timeout::providerReady);
        holder = std::exchange(published_, {});
    }
    sim().cancel(patience);
    return holder;
}

void ClientProviders::onPublished(const ProviderHolder& holder) {
    if (published_.info == holder.info) {
        published_ = holder;
        sim().wake(self());
    }
}

void ClientProviders::query(const ProviderInfo& provider) {
    sim().leaf("callback.query"_op, {}, {{"class", provider.name.className()}});
}

void ClientProviders::releaseLater(const ProviderInfo& provider) {
    const auto found = held_.find(&provider);
    if (found == held_.end()) {
        return;
    }
    sim().cancel(found->second.release);
    found->second.release =
        sim().post("provider.release"_op, self(),
                   [this, &provider] {
                       held_.erase(&provider);
                       system().activityManager.open("provider.remove"_op)->removeContentProvider(provider);
                   },
                   holds(trait::retainsProviders) ? timeout::providerRelease : delay::app,
                   {{"provider", provider.name.simpleName()}});
}

} // namespace launchscope::android
