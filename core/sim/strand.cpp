#include "core/sim/strand.h"

#include <utility>

namespace launchscope::sim {

Strand::Strand(std::function<void()> work) : thread_([this, all = std::move(work)] { main(all); }) {}

Strand::~Strand() {
    if (!isDone_) {
        isEnding_ = true;
        handOver(true);
    }
    thread_.join();
}

bool Strand::proceed() {
    handOver(true);
    if (error_) {
        std::rethrow_exception(std::exchange(error_, nullptr));
    }
    return isDone_;
}

void Strand::yield() {
    handOver(false);
    if (isEnding_) {
        throw Unwound();
    }
}

void Strand::handOver(bool toWork) {
    std::unique_lock lock(mutex_);
    isWorksTurn_ = toWork;
    turnChanged_.notify_one();
    turnChanged_.wait(lock, [&] { return isWorksTurn_ != toWork; });
}

void Strand::main(const std::function<void()>& work) {
    std::unique_lock lock(mutex_);
    turnChanged_.wait(lock, [this] { return isWorksTurn_; });
    lock.unlock();
    try {
        if (!isEnding_) {
            work();
        }
    } catch (...) {
        error_ = std::current_exception();
    }
    lock.lock();
    isDone_ = true;
    isWorksTurn_ = false;
    turnChanged_.notify_one();
}

} // namespace launchscope::sim
