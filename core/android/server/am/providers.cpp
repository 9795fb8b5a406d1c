#include "core/android/server/am/providers.h"

#include "core/android/base/timing.h"
#include "core/android/server/server.h"

#include <algorithm>
#include <fmt/ranges.h>
#include <utility>

namespace launchscope::android {

namespace trait {
/// The wait inside system_server has a limit of its own.
constexpr Trait providerWaitIsLimited("op.provider.waits.differs@providerWaitIsLimited");
} // namespace trait

ProviderRecord* Providers::find(const ProviderInfo& info) {
    const auto found = std::ranges::find(records_, &info, &ProviderRecord::info);
    return found == records_.end() ? nullptr : &*found;
}

ProviderRecord& Providers::recordFor(const ProviderInfo& info) {
    if (ProviderRecord* known = find(info)) {
        return *known;
    }
    ProviderRecord& record =
        records_.emplace_back(ProviderRecord{.info = &info, .card = sim().create(trace::EntityKind::Provider)});
    sim().set(record.card, Field::Component, info.name.flat());
    sim().set(record.card, Field::Authority, fmt::to_string(fmt::join(info.attributes->authorities, ";")));
    sim().set(record.card, Field::State, "launching");
    return record;
}

ProviderHolder Providers::get(ProcessRecord& client, const std::string& authority) {
    const ProviderInfo* info = server().packages.provider(authority);
    const bool isLocked = info != nullptr && !server().packages.mayRun(*info->app, info->attributes->directBootAware);
    const ProviderRecord* known = info == nullptr ? nullptr : find(*info);
    const bool isForeign = info != nullptr && client.uid != info->app->uid && client.uid != systemUid;
    const std::string_view state = info == nullptr || client.isRemoved ? "notFound"
                                   : isLocked                          ? "locked"
                                   : isForeign && !info->exported      ? "notExported"
                                   : known == nullptr                  ? "noProcess"
                                   : known->provider                   ? "published"
                                                                       : "launching";
    sim().choose("provider.state"_op, state, {{"authority", authority}});
    if (info == nullptr || isLocked || state == "notFound" || state == "notExported") {
        return {.isDenied = state == "notExported"};
    }
    const bool isNew = known == nullptr;
    recordFor(*info);
    if (isNew && !launch(*find(*info), "content provider")) {
        return {};
    }
    ProviderRecord& record = *find(*info);
    std::erase_if(record.clients, [&](const ProviderRecord::Client& one) { return one.process == &client; });
    record.clients.push_back({.process = &client, .isWaiting = !record.provider});
    noteClients(record);
    if (record.provider || holds(trait::providerWaitInClient)) {
        return {.info = info, .provider = record.provider};
    }
    return await(client, *info);
}

/// False if the start failed at once; the record is gone then.
bool Providers::launch(ProviderRecord& record, std::string_view hostingType) {
    const ProviderInfo& info = *record.info;
    server().packages.setStopped(*info.app, false);
    record.process = nullptr;
    ProcessRecord* process = server().processes.start(
        {.name = info.process, .app = info.app, .hostingType = std::string(hostingType), .startedFor = info.name});
    record.process = process;
    if (process == nullptr) {
        drop(record);
    }
    return process != nullptr;
}

ProviderHolder Providers::await(ProcessRecord& client, const ProviderInfo& info) {
    sim().remark("provider.waits"_op, "inServer", {{"provider", info.name.simpleName()}});
    sim().wait(holds(trait::providerWaitIsLimited) ? timeout::providerReady : sim::forever);
    const ProviderRecord* record = find(info);
    if (record != nullptr && record->provider) {
        return {.info = &info, .provider = record->provider};
    }
    release(client, info);
    return {};
}

bool Providers::belongsIn(const ProviderInfo& info, const ProcessRecord& process) const {
    return info.process == process.name && !process.request.isIsolated &&
           server().packages.mayRun(*info.app, info.attributes->directBootAware);
}

void Providers::onUnlocked(sim::Op installing) {
    if (!sim().hasFrames(installing)) { // the release does it at the other place
        return;
    }
    for (const auto& [key, process] : server().processes.all()) {
        for (const ProviderInfo& info : process->app->providers) {
            if (process->thread && !process->isUnreachable && belongsIn(info, *process) &&
                !std::exchange(recordFor(info).isSent, true)) {
                const Frame sending = sim().call(installing);
                recordFor(info).process = process;
                process->thread.open("provider.askInstall"_op, {}, {{"provider", info.name.simpleName()}})
                    ->scheduleInstallProvider(info);
            }
        }
    }
}

std::vector<const ProviderInfo*> Providers::onAttaching(ProcessRecord& process) {
    std::vector<const ProviderInfo*> infos;
    for (const ProviderInfo& info : process.app->providers) {
        if (!belongsIn(info, process)) {
            continue;
        }
        infos.push_back(&info);
        ProviderRecord& record = recordFor(info);
        record.process = &process;
        record.isSent = true;
        if (!record.clients.empty()) {
            record.publishTimeout =
                sim().post("provider.publishTimeout"_op, self(),
                           [this, &process] {
                               const Frame removing = sim().call("provider.removeProcess"_op);
                               server().deaths.remove(process, "timeout publishing content providers");
                           },
                           timeout::providerPublish, {{"name", process.name}});
        }
    }
    return infos;
}

void Providers::publish(ProcessRecord& process, const std::vector<const ProviderInfo*>& infos,
                        const Door<IContentProvider>& providers) {
    for (ProviderRecord& record : records_) {
        if (record.process == &process && std::ranges::find(infos, record.info) != infos.end()) {
            sim().cancel(record.publishTimeout);
            record.provider = providers;
            sim().set(record.card, Field::State, "published");
            sim().set(record.card, Field::Process, process.name);
            wakeClients(record);
        }
    }
}

void Providers::wakeClients(ProviderRecord& record) {
    for (ProviderRecord::Client& client : record.clients) {
        if (!std::exchange(client.isWaiting, false) || client.process->isUnreachable) {
            continue;
        }
        if (!holds(trait::providerWaitInClient)) {
            sim().wake(client.process->id);
            continue;
        }
        const Frame telling = sim().call(record.provider ? "provider.published"_op : "provider.failed"_op);
        client.process->thread.open("provider.notify"_op, {}, {{"provider", record.info->name.simpleName()}})
            ->notifyContentProviderPublishStatus({.info = record.info, .provider = record.provider});
    }
}

void Providers::release(const ProcessRecord& client, const ProviderInfo& info) {
    if (ProviderRecord* record = find(info)) {
        std::erase_if(record->clients, [&](const ProviderRecord::Client& one) { return one.process == &client; });
        noteClients(*record);
        if (server().uids.isInForeground(*client.app)) {
            server().uids.noteActive(*info.app);
        }
    }
}

void Providers::onProcessGone(const ProcessRecord& process, bool restarts) {
    constexpr int mostRestarts = 3;
    std::vector<ProviderRecord*> lost;
    for (ProviderRecord& record : records_) {
        if (std::erase_if(record.clients, [&](const ProviderRecord::Client& one) { return one.process == &process; }) >
            0) {
            noteClients(record);
        }
        if (record.process == &process) {
            lost.push_back(&record);
        }
    }
    for (ProviderRecord* record : lost) {
        sim().cancel(record->publishTimeout);
        const bool isAwaited = std::ranges::any_of(record->clients, &ProviderRecord::Client::isWaiting);
        if (isAwaited && sim().decide("provider.again"_op, restarts && record->restarts++ < mostRestarts,
                                      {{"provider", record->info->name.simpleName()}})) {
            launch(*record, "restart");
        } else {
            drop(*record);
        }
    }
}

void Providers::drop(ProviderRecord& record) {
    record.provider = {};
    wakeClients(record);
    sim().remove(record.card);
    records_.remove_if([&record](const ProviderRecord& one) { return &one == &record; });
}

std::vector<const ProcessRecord*> Providers::clientsOf(const AppInfo& app) const {
    std::vector<const ProcessRecord*> clients;
    for (const ProviderRecord& record : records_) {
        if (record.info->app == &app) {
            std::ranges::transform(record.clients, std::back_inserter(clients), &ProviderRecord::Client::process);
        }
    }
    return clients;
}

void Providers::noteClients(const ProviderRecord& record) {
    std::string names;
    for (const ProviderRecord::Client& client : record.clients) {
        names.append(names.empty() ? "" : " | ").append(client.process->name);
    }
    sim().set(record.card, Field::Clients, names);
}

} // namespace launchscope::android
