#include "core/logcat/analysis.h"

#include "core/logcat/scan.h"

#include <set>
#include <utility>

namespace launchscope::logcat {

namespace {

/// A return to home need not have a line that says so.
void markEveryLaunchOfHome(std::vector<Launch>& launches) {
    std::set<std::string_view> homes;
    for (const Launch& launch : launches) {
        if (launch.home) {
            homes.insert(launch.component);
        }
    }
    for (Launch& launch : launches) {
        launch.home = homes.contains(launch.component);
    }
}

bool isBootTag(std::string_view tag) {
    constexpr std::size_t longestTag = 64;
    return (tag.starts_with("boot_progress_") && tag.size() <= longestTag &&
            std::ranges::all_of(tag, [](char c) { return (c >= 'a' && c <= 'z') || c == '_' || isDigit(c); })) ||
           tag == "sf_stop_bootanim" || tag == "wm_boot_animation_done";
}

/// A terminal wraps anywhere and keeps every space. A mail program wraps at a space, and drops it.
bool lostItsSpace(std::string_view before, std::string_view after) {
    constexpr auto openers = std::to_array<std::string_view>(
        {"for ", "from ", "with ", "user ", "result ", "code=", "cmp=", "bnds=", "(has ", "{"});
    constexpr auto closers = std::to_array<std::string_view>({"Displayed", "drawn", " for", " proc", "activity"});
    return std::ranges::any_of(openers, [&](auto word) { return after.starts_with(word); }) ||
           std::ranges::any_of(closers, [&](auto word) { return before.ends_with(word); });
}

} // namespace

void Analysis::addLine(std::string_view line) {
    ++lineNumber_;
    const std::string_view text = stripped(line);
    if (text.empty()) {
        return;
    }
    line.remove_suffix(line.size() - 1 - line.find_last_not_of('\r'));
    if (const auto entry = parseEntry(text)) {
        releaseHeld();
        if (entry->messageFollows || cutOf(*entry) != Cut::No) {
            const bool spaced = !entry->messageFollows && line.ends_with(' ');
            held_ = {*entry, std::string(entry->tag), std::string(entry->message) + (spaced ? " " : ""), lineNumber_};
        } else {
            addEntry(*entry, lineNumber_);
        }
    } else if (held_) {
        continueHeld(line);
    } else {
        clues_.noteStatement(text);
        isLog_ = isLog_ || text.starts_with("--------- beginning of ");
    }
}

void Analysis::continueHeld(std::string_view line) {
    constexpr int mostLaterLines = 8;
    Held& held = held_.value();
    if (std::exchange(held.entry.messageFollows, false)) {
        held.message = line;
    } else {
        const std::string before = held.message + held.rest;
        held.rest.append(!before.ends_with(' ') && lostItsSpace(before, line) ? " " : "").append(line);
        ++held.laterLines;
    }
    const std::string joined = held.message + held.rest;
    if (const Entry whole = held.with(stripped(joined)); cutOf(whole) == Cut::No) {
        addEntry(whole, held.line);
        held_.reset();
    } else if (held.laterLines == mostLaterLines) {
        releaseHeld();
    }
}

void Analysis::releaseHeld() {
    const std::optional<Held> held = std::exchange(held_, std::nullopt);
    if (!held || held->entry.messageFollows) {
        return;
    }
    // What followed is taken only if it mends something; otherwise it was a note.
    const std::string joined = held->message + held->rest;
    const Entry alone = held->with(stripped(held->message));
    const Entry whole = held->with(stripped(joined));
    const Entry& best = cutOf(whole) < cutOf(alone) ? whole : alone;
    if (cutOf(best) == Cut::Yes) {
        noteCut(held->line);
    }
    addEntry(best, held->line);
}

void Analysis::noteCut(LineNumber line) {
    log_.firstCutLine = log_.cutLines++ == 0 ? line : log_.firstCutLine;
}

void Analysis::addEntry(const Entry& entry, LineNumber line) {
    isLog_ = true;
    if (const auto event = parseEvent(entry, line)) {
        log_.hasEvents = log_.hasEvents || isEventTag(event->tag);
        clues_.note(entry, *event);
        tracker_.add(*event);
    } else if (std::string_view figure = entry.message; isBootTag(entry.tag)) {
        skip(figure, "time="); // the format `descriptive`
        if (const auto ms = leadingNumber(figure)) {
            log_.hasEvents = true;
            addToBoot({std::string(entry.tag), *ms, line});
        }
    } else {
        clues_.noteStatement(entry.message);
    }
}

void Analysis::addToBoot(BootMilestone milestone) {
    constexpr std::size_t mostMilestones = 64;
    const auto seen = [&] { return std::ranges::count(boot_.milestones, milestone.tag, &BootMilestone::tag) > 0; };
    // Other tags may come twice in one boot: a device can have two zygotes.
    if (!boot_.milestones.empty() &&
        (milestone.tag == "boot_progress_start" || (milestone.tag == "boot_progress_system_run" && seen()))) {
        tracker_.closeAll();
        keepBoot();
    }
    if (!seen() && boot_.milestones.size() < mostMilestones) {
        boot_.milestones.push_back(std::move(milestone));
    }
}

void Analysis::keepBoot() {
    if (Boot ended = std::exchange(boot_, {}); log_.boots.size() == mostBoots) {
        ++log_.omittedBoots;
    } else {
        log_.boots.push_back(std::move(ended));
    }
}

Log Analysis::finish() {
    releaseHeld();
    if (!boot_.milestones.empty()) {
        keepBoot();
    }
    tracker_.finish();
    markEveryLaunchOfHome(log_.launches);
    log_.release = clues_.range();
    return std::move(log_);
}

} // namespace launchscope::logcat
