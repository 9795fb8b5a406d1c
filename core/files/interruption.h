#pragma once

#include <filesystem>

namespace launchscope::files {

/// From now on, Ctrl-C and a request to terminate first remove the files that are marked, and then end the program.
void tidyUpWhenInterrupted();

/// Marks a temporary file for as long as it lives.
class RemovedIfInterrupted {
public:
    explicit RemovedIfInterrupted(const std::filesystem::path& file);
    RemovedIfInterrupted(const RemovedIfInterrupted&) = delete;
    RemovedIfInterrupted& operator=(const RemovedIfInterrupted&) = delete;
    ~RemovedIfInterrupted();

    struct Slot;

private:
    Slot* slot_;
};

} // namespace launchscope::files
