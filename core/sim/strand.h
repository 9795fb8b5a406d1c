#pragma once

#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>

namespace launchscope::sim {

/// Lets work stop halfway and go on later, in any order with other such work. It has a thread for the sake of its
/// stack, and never runs at the same time as its owner.
class Strand {
public:
    explicit Strand(std::function<void()> work);
    Strand(const Strand&) = delete;
    Strand& operator=(const Strand&) = delete;
    Strand(Strand&&) = delete;
    Strand& operator=(Strand&&) = delete;
    /// Work that has stopped halfway is unwound.
    ~Strand();

    /// Runs the work until it yields, or ends, which gives true. What it throws comes out here.
    bool proceed();
    /// For the work itself.
    void yield();

private:
    struct Unwound {};

    void main(const std::function<void()>& work);
    /// Gives the turn to the work or to the owner, and waits to have it back.
    void handOver(bool toWork);

    std::mutex mutex_;
    std::condition_variable turnChanged_;
    bool isWorksTurn_ = false;
    bool isEnding_ = false;
    bool isDone_ = false;
    std::exception_ptr error_;
    std::thread thread_;
};

} // namespace launchscope::sim
