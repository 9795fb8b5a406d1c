#include "core/android/server/am/broadcasts.h"

#include "core/android/base/timing.h"
#include "core/android/server/server.h"

#include <algorithm>
#include <array>

namespace launchscope::android {

namespace trait {
/// Each process has a queue of its own, so that a slow receiver holds up no other app's.
constexpr Trait broadcastQueuePerProcess("op.broadcast.next.differs@broadcastQueuePerProcess");
/// An app that gets BOOT_COMPLETED may start services for a while.
constexpr Trait bootAllowsServices("op.service.allowed.differs@bootAllowsServices");
} // namespace trait

namespace {

bool isBootBroadcast(const Intent& intent) {
    return intent.action == actionBootCompleted || intent.action == actionLockedBootCompleted;
}

} // namespace

bool Broadcasts::send(const Caller& sender, const Intent& intent) {
    const std::vector<ReceiverMatch> matches = server().packages.receiversFor(intent, sender.uid);
    if (matches.empty() && sender.uid == systemUid && isBootBroadcast(intent)) {
        return true; // a boot shows no more than that it was sent
    }
    const Frame admitting = sim().call("broadcast.admit"_op);
    if (isBootBroadcast(intent) && sender.uid != systemUid) {
        sim().raise("broadcast.protected"_op, "SecurityException", {{"intent", intent.describe()}});
        return false;
    }
    // The shell waits for the result, which only an ordered broadcast has.
    BroadcastRecord& broadcast =
        records_.emplace_back(BroadcastRecord{.intent = intent, .sender = sender, .isOrdered = sender.uid == shellUid});
    {
        const Frame collecting = sim().call("broadcast.collect"_op);
        for (const ReceiverMatch& match : matches) {
            if (match.leftOut.empty()) {
                broadcast.deliveries.push_back(
                    {.broadcast = &broadcast, .receiver = match.receiver, .priority = match.priority});
            } else {
                sim().choose("broadcast.leftOut"_op, match.leftOut, {{"receiver", match.receiver->name.simpleName()}});
            }
        }
        sim().decide("broadcast.found"_op, !broadcast.deliveries.empty(),
                     {{"count", std::to_string(broadcast.deliveries.size())}});
    }
    if (!broadcast.deliveries.empty()) {
        enqueue(broadcast);
    }
    return true;
}

void Broadcasts::enqueue(BroadcastRecord& broadcast) {
    {
        const Frame queuing = sim().call("broadcast.enqueue"_op);
        broadcast.card = sim().create(trace::EntityKind::Broadcast);
        sim().set(broadcast.card, Field::Intent, broadcast.intent.describe());
        sim().set(broadcast.card, Field::Component, broadcast.intent.component.flat());
        sim().set(broadcast.card, Field::Sender, broadcast.sender.name);
        sim().set(broadcast.card, Field::State, "queued");
        publish(broadcast);
        for (Delivery& delivery : broadcast.deliveries) {
            waiting_.push_back(&delivery);
            if (holds(trait::broadcastQueuePerProcess) && !admits(delivery)) {
                end(delivery, Delivery::State::Skipped);
            }
        }
        if (holds(trait::broadcastQueuePerProcess)) {
            schedule();
            return;
        }
    }
    schedule();
}

bool Broadcasts::admits(const Delivery& delivery) {
    const Frame checking = sim().call("receiver.check"_op);
    const ReceiverInfo& receiver = *delivery.receiver;
    const BroadcastRecord& broadcast = *delivery.broadcast;
    const bool isForeign = broadcast.sender.uid != systemUid && broadcast.sender.uid != receiver.app->uid;
    const std::string_view verdict = isForeign && !receiver.exported       ? "notExported"
                                     : !broadcast.intent.component.empty() ? "explicit"
                                     : isBootBroadcast(broadcast.intent)   ? "exempt"
                                     : receiver.app->targets(level::oreo)  ? "implicit"
                                                                           : "oldTarget";
    sim().choose("receiver.allowed"_op, verdict, {{"receiver", receiver.name.simpleName()}});
    return verdict != "notExported" && verdict != "implicit";
}

void Broadcasts::schedule(sim::Op asking) {
    if (!waiting_.empty() && !sim().isWaiting(wakeUp_)) {
        const Frame scheduling = sim().call(asking);
        wakeUp_ = sim().post("broadcast.wake"_op, self(), [this] { next(); });
    }
}

bool Broadcasts::mayRun(const Delivery& delivery) const {
    if (!holds(trait::broadcastQueuePerProcess)) {
        return running_.empty() && waiting_.front() == &delivery;
    }
    constexpr std::size_t mostRunning = 4;
    const std::string key = delivery.processKey();
    const bool isCold = server().processes.attached(key) == nullptr;
    const auto isInTheWay = [&](const Delivery* other) {
        return other->processKey() == key || (isCold && other->state == Delivery::State::Pending);
    };
    const auto goesFirst = [&](const Delivery& other) {
        return !other.isOver() && (delivery.broadcast->isOrdered || other.priority > delivery.priority);
    };
    const auto& all = delivery.broadcast->deliveries;
    const auto own = std::ranges::find_if(all, [&](const Delivery& one) { return &one == &delivery; });
    return running_.size() < mostRunning && std::ranges::none_of(running_, isInTheWay) &&
           std::none_of(all.begin(), own, goesFirst);
}

void Broadcasts::next() {
    const Frame processing = sim().call("broadcast.next"_op);
    for (Delivery* delivery : std::vector(waiting_)) {
        if (delivery->isOver() || !mayRun(*delivery)) {
            continue;
        }
        if (holds(trait::broadcastQueuePerProcess)) {
            begin(*delivery);
            continue;
        }
        if (admits(*delivery)) {
            begin(*delivery);
        } else {
            end(*delivery, Delivery::State::Skipped);
            schedule();
        }
        return;
    }
}

void Broadcasts::begin(Delivery& delivery) {
    const ReceiverInfo& receiver = *delivery.receiver;
    std::erase(waiting_, &delivery);
    running_.push_back(&delivery);
    sim().set(delivery.broadcast->card, Field::State, "delivering");
    server().packages.setStopped(*receiver.app, false);
    if (!holds(trait::broadcastQueuePerProcess)) {
        armTimeout(delivery); // the start of the process counts against it
    }
    delivery.process = server().processes.attached(delivery.processKey());
    if (sim().decide("receiver.hasProcess"_op, delivery.process != nullptr,
                     {{"receiver", receiver.name.simpleName()}, {"name", receiver.process}})) {
        deliver(delivery);
        return;
    }
    ProcessRecord* process = nullptr;
    {
        const Frame starting = sim().call("receiver.cold"_op);
        process = server().processes.start(
            {.name = receiver.process, .app = receiver.app, .hostingType = "broadcast", .startedFor = receiver.name});
    }
    delivery.process = process;
    if (process == nullptr) {
        end(delivery, Delivery::State::Failure);
        schedule();
    }
}

void Broadcasts::armTimeout(Delivery& delivery) {
    delivery.timeout = sim().post("receiver.timeout"_op, self(),
                                  [this, &delivery] {
                                      ProcessRecord* process = delivery.process;
                                      end(delivery, Delivery::State::Timeout);
                                      server().errors.onBroadcastTimeout(*process, delivery.broadcast->intent);
                                      schedule("broadcast.scheduleAgain"_op);
                                  },
                                  timeout::broadcast, {{"receiver", delivery.receiver->name.simpleName()}});
}

void Broadcasts::deliver(Delivery& delivery) {
    const ReceiverInfo& receiver = *delivery.receiver;
    const Frame delivering = sim().call("receiver.deliver"_op);
    if (holds(trait::broadcastQueuePerProcess)) {
        armTimeout(delivery);
    }
    if (holds(trait::bootAllowsServices) && isBootBroadcast(delivery.broadcast->intent)) {
        server().uids.noteActive(*receiver.app, timeout::bootAllowlist);
    }
    delivery.state = Delivery::State::Scheduled;
    publish(*delivery.broadcast);
    Intent intent = delivery.broadcast->intent;
    intent.component = receiver.name;
    delivery.process->thread.open("receiver.send"_op, {}, {{"receiver", receiver.name.simpleName()}})
        ->scheduleReceiver(receiver, intent);
}

Delivery* Broadcasts::runningIn(const ProcessRecord& process) const {
    const auto found = std::ranges::find(running_, &process, &Delivery::process);
    return found == running_.end() ? nullptr : *found;
}

void Broadcasts::onAttached(ProcessRecord& process) {
    if (Delivery* delivery = runningIn(process); delivery != nullptr && !process.isUnreachable) {
        const Frame attaching = sim().call("receiver.onAttach"_op);
        deliver(*delivery);
        if (holds(trait::broadcastQueuePerProcess)) {
            schedule(); // the next cold start may go
        }
    }
}

void Broadcasts::onFinished(const ProcessRecord& process) {
    Delivery* delivery = runningIn(process);
    if (delivery == nullptr || delivery->state != Delivery::State::Scheduled) {
        return;
    }
    {
        const Frame noting = sim().call("receiver.noted"_op);
        end(*delivery, Delivery::State::Delivered);
        if (holds(trait::broadcastQueuePerProcess)) {
            const auto more = std::ranges::find_if(waiting_, [&](const Delivery* one) {
                return one->processKey() == process.request.key() && mayRun(*one);
            });
            if (more != waiting_.end() && !process.isUnreachable) {
                begin(**more);
            }
            schedule("broadcast.scheduleAgain"_op);
            return;
        }
    }
    if (!waiting_.empty()) {
        next();
    }
}

void Broadcasts::onProcessGone(const ProcessRecord& process) {
    if (Delivery* delivery = runningIn(process)) {
        const Frame skipping =
            sim().call("receiver.onDeath"_op, {}, {{"receiver", delivery->receiver->name.simpleName()}});
        end(*delivery, Delivery::State::Failure);
        schedule("broadcast.scheduleAgain"_op);
    }
}

void Broadcasts::onStartTimeout(const ProcessRecord& process) {
    Delivery* delivery = runningIn(process);
    if (delivery == nullptr) {
        return;
    }
    const Frame passing =
        sim().call("receiver.onStartTimeout"_op, {}, {{"receiver", delivery->receiver->name.simpleName()}});
    if (holds(trait::broadcastQueuePerProcess)) {
        end(*delivery, Delivery::State::Failure);
    } else { // the queue goes back to it
        sim().cancel(delivery->timeout);
        std::erase(running_, delivery);
        waiting_.insert(waiting_.begin(), delivery);
    }
    schedule("broadcast.scheduleAgain"_op);
}

void Broadcasts::onForceStop(const AppInfo& app) {
    std::vector<Delivery*> all = waiting_;
    all.insert(all.end(), running_.begin(), running_.end());
    for (Delivery* delivery : all) {
        if (delivery->receiver->app == &app) {
            end(*delivery, Delivery::State::Skipped);
        }
    }
    schedule("broadcast.scheduleAgain"_op);
}

void Broadcasts::end(Delivery& delivery, Delivery::State state) {
    sim().cancel(delivery.timeout);
    std::erase(waiting_, &delivery);
    std::erase(running_, &delivery);
    delivery.state = state;
    const BroadcastRecord& broadcast = *delivery.broadcast;
    publish(broadcast);
    if (std::ranges::all_of(broadcast.deliveries, &Delivery::isOver)) {
        sim().remove(broadcast.card);
    }
}

void Broadcasts::publish(const BroadcastRecord& broadcast) {
    static constexpr std::array names{"PENDING", "SCHEDULED", "DELIVERED", "SKIPPED", "TIMEOUT", "FAILURE"};
    std::string listed;
    for (const Delivery& one : broadcast.deliveries) {
        // With one queue for all, a receiver counts as delivered to as soon as it is sent for.
        const bool isEarly = one.state == Delivery::State::Scheduled && !holds(trait::broadcastQueuePerProcess);
        listed += fmt::format("{}{} {}", listed.empty() ? "" : " | ", one.receiver->name.simpleName(),
                              names.at(static_cast<std::size_t>(isEarly ? Delivery::State::Delivered : one.state)));
    }
    sim().set(broadcast.card, Field::Receivers, listed);
}

} // namespace launchscope::android
