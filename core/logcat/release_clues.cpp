#include "core/logcat/release_clues.h"

#include "core/logcat/scan.h"

namespace launchscope::logcat {

namespace {

/// The open ends of a range.
constexpr int anyEarlier = 1;
constexpr int anyLater = 99;

} // namespace

void ReleaseClues::note(const Entry& entry, const Event& event) {
    if (event.stage == Stage::ProcessStart) {
        if (has(entry.message, "next-top-activity")) {
            vote(13, anyLater);
        } else if (has(entry.message, "pre-top-activity")) {
            vote(11, 12);
        } else if (has(entry.message, ": pid=")) {
            vote(anyEarlier, 5);
        } else if (has(entry.message, "{")) {
            vote(10, anyLater);
        } else if (!event.component.empty()) {
            vote(anyEarlier, 9);
        }
    } else if (event.stage != Stage::ProcessBound && event.stage != Stage::ProcessDied) {
        isEventTag(event.tag) ? noteEvent(entry, event) : noteSystemLine(entry, event);
    }
}

void ReleaseClues::noteEvent(const Entry& entry, const Event& event) {
    if (event.tag.starts_with("wm_")) {
        vote(11, anyLater);
        if (event.stage == Stage::Created) { // with the time that onCreate took
            event.laterFields > 1 ? vote(14, anyLater) : vote(11, 13);
        } else if (event.stage == Stage::Pause && has(entry.message, "userLeaving")) { // with a reason after it
            has(entry.message, "true,") || has(entry.message, "false,") ? vote(12, anyLater) : vote(11, 11);
        } else if (event.stage == Stage::SetResumed && has(entry.message, "realStartActivityLocked")) {
            vote(15, anyLater);
        } else if (event.stage == Stage::SetResumed && has(entry.message, "minimalResume")) {
            vote(11, 14);
        }
        return;
    }
    vote(anyEarlier, 10);
    if (event.stage == Stage::TopResumed) {
        vote(10, 10);
    } else if (event.stage == Stage::Created) {
        vote(9, 10);
    } else if (event.stage == Stage::SetResumed) {
        vote(8, 10);
    } else if (event.stage == Stage::Pause) {
        has(entry.message, "userLeaving") ? vote(9, 10) : vote(anyEarlier, 8);
    } else if (event.stage == Stage::Displayed && event.durationMs) {
        event.totalMs ? vote(anyEarlier, 9) : vote(10, 10);
    }
}

void ReleaseClues::noteSystemLine(const Entry& entry, const Event& event) {
    entry.tag == "ActivityTaskManager" ? vote(10, anyLater) : vote(anyEarlier, 9);
    if (event.stage == Stage::Displayed) {
        has(entry.message, " for user ") ? vote(14, anyLater) : vote(anyEarlier, 13);
    } else if (event.stage == Stage::Request) {
        if (has(entry.message, " with LAUNCH_")) {
            vote(14, anyLater);
        } else if (has(entry.message, "} from uid ")) {
            vote(5, 13);
        } else if (has(entry.message, "} from pid ") && !has(entry.message, "uid")) {
            vote(anyEarlier, 4);
        }
    }
}

void ReleaseClues::noteStatement(std::string_view text) {
    if (stated_) {
        return;
    }
    if (skip(text, "[ro.build.version.release]: [")) {
        noteRelease(text);
    } else if (has(text, "fingerprint") &&
               (skipPast(text, "Build fingerprint:") || skipPast(text, "ro.build.fingerprint") ||
                skipPast(text, "-Xfingerprint:"))) {
        // brand/product/device:release/id. A vendor's partition has one too, often of an older release.
        if (skipPast(text, "/") && skipPast(text, "/") && skipPast(text, ":")) {
            noteRelease(text);
        }
    }
}

void ReleaseClues::noteRelease(std::string_view text) {
    if (const auto release = takeNumber(text); !stated_ && release && *release > anyEarlier && *release < anyLater) {
        stated_ = static_cast<int>(*release);
    }
}

void ReleaseClues::vote(int earliest, int latest) {
    if (const std::pair range(earliest, latest); std::ranges::find(votes_, range) == votes_.end()) {
        votes_.push_back(range);
    }
}

ReleaseRange ReleaseClues::range() const {
    if (stated_) {
        return {stated_, stated_};
    }
    std::ptrdiff_t most = -1;
    int earliest = anyEarlier;
    int latest = anyLater;
    for (int release = anyEarlier; release <= anyLater; ++release) {
        const auto count = std::ranges::count_if(
            votes_, [&](auto range) { return range.first <= release && release <= range.second; });
        earliest = count > most ? release : earliest;
        latest = count >= most ? release : latest;
        most = std::max(most, count);
    }
    return {earliest == anyEarlier ? std::nullopt : std::optional(earliest),
            latest == anyLater ? std::nullopt : std::optional(latest)};
}

} // namespace launchscope::logcat
