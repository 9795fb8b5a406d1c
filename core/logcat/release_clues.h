#pragma once

#include "core/logcat/event.h"

namespace launchscope::logcat {

/// Infers the release from how lines are worded. Vendors change some, so the clues vote.
class ReleaseClues {
public:
    void note(const Entry& entry, const Event& event);
    /// A build fingerprint or the release's system property, as in a bug report or a crash, settles the matter.
    void noteStatement(std::string_view text);
    /// So does the release itself, such as "8.1.0".
    void noteRelease(std::string_view text);

    [[nodiscard]] ReleaseRange range() const;

private:
    void noteEvent(const Entry& entry, const Event& event);
    void noteSystemLine(const Entry& entry, const Event& event);
    void vote(int earliest, int latest);

    /// Each counts once, however many lines give it.
    std::vector<std::pair<int, int>> votes_;
    std::optional<int> stated_;
};

} // namespace launchscope::logcat
