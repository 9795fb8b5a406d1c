#pragma once

#include "core/android/ipc/i_activity_task_manager.h"
#include "core/android/server/am/process_record.h"
#include "core/android/server/server_role.h"

#include <deque>
#include <vector>

namespace launchscope::android {

struct BroadcastRecord;

/// One broadcast on its way to one receiver.
struct Delivery {
    enum class State : std::uint8_t { Pending, Scheduled, Delivered, Skipped, Timeout, Failure };

    BroadcastRecord* broadcast = nullptr;
    const ReceiverInfo* receiver = nullptr;
    int priority = 0;
    State state = State::Pending;
    /// While it is its turn.
    ProcessRecord* process = nullptr;
    sim::JobId timeout;

    [[nodiscard]] bool isOver() const { return state > State::Scheduled; }
    [[nodiscard]] std::string processKey() const { return receiver->app->keyOf(receiver->process); }
};

struct BroadcastRecord {
    Intent intent;
    Caller sender;
    bool isOrdered = false;
    trace::EntityId card = trace::none;
    std::deque<Delivery> deliveries;
};

/// Takes broadcasts to the receivers in manifests, and starts their processes.
class Broadcasts : public ServerRole {
public:
    using ServerRole::ServerRole;

    /// False if the sender may not send it.
    bool send(const Caller& sender, const Intent& intent);
    void onAttached(ProcessRecord& process);
    void onFinished(const ProcessRecord& process);
    void onProcessGone(const ProcessRecord& process);
    void onStartTimeout(const ProcessRecord& process);
    void onForceStop(const AppInfo& app);

private:
    void enqueue(BroadcastRecord& broadcast);
    bool admits(const Delivery& delivery);
    /// `asking` has the frames that post the message.
    void schedule(sim::Op asking = "broadcast.schedule"_op);
    void next();
    [[nodiscard]] bool mayRun(const Delivery& delivery) const;
    void begin(Delivery& delivery);
    void deliver(Delivery& delivery);
    void armTimeout(Delivery& delivery);
    void end(Delivery& delivery, Delivery::State state);
    [[nodiscard]] Delivery* runningIn(const ProcessRecord& process) const;
    void publish(const BroadcastRecord& broadcast);

    std::deque<BroadcastRecord> records_;
    std::vector<Delivery*> waiting_;
    std::vector<Delivery*> running_;
    sim::JobId wakeUp_;
};

} // namespace launchscope::android
