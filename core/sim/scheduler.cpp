#include "core/sim/scheduler.h"

#include <algorithm>

namespace launchscope::sim {

JobId Scheduler::add(Job job, Millis delay) {
    const JobId id{++lastSequence_};
    due_.emplace(id.sequence, now_ + delay);
    jobs_.emplace(std::pair(now_ + delay, id), std::move(job));
    return id;
}

std::optional<Job> Scheduler::remove(JobId id) {
    const auto due = due_.extract(id.sequence);
    if (!due) {
        return std::nullopt;
    }
    return std::move(jobs_.extract({due.mapped(), id}).mapped());
}

std::vector<JobId> Scheduler::jobsOf(trace::ThreadId thread) const {
    std::vector<JobId> found;
    for (const auto& [place, job] : jobs_) {
        if (job.thread == thread) {
            found.push_back(place.second);
        }
    }
    return found;
}

std::optional<Job> Scheduler::next(Millis limit) {
    const auto firstFree = [this] {
        return std::ranges::find_if(jobs_, [this](const auto& entry) { return !isBlocked(entry.second.thread); });
    };
    for (auto at = firstFree(); at != jobs_.end() && at->first.first < limit; at = firstFree()) {
        auto first = jobs_.extract(at);
        auto& [time, id] = first.key();
        const auto busy = busyUntil_.find(first.mapped().thread);
        if (busy == busyUntil_.end() || busy->second <= time) {
            now_ = std::max(now_, time);
            due_.erase(id.sequence);
            return std::move(first.mapped());
        }
        time = due_[id.sequence] = busy->second;
        jobs_.insert(std::move(first));
    }
    return std::nullopt;
}

} // namespace launchscope::sim
