#include "core/compare/contrast.h"

#include "core/text/condition.h"
#include "core/text/narrator.h"
#include "core/trace/names.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <ranges>

namespace launchscope::compare {

using trace::none;
using trace::StepId;
using trace::StepKind;
using trace::Trace;

namespace {

/// What a release calls the step. The labels of other steps hold values, such as ids, and no names.
std::string spellingOf(const Trace& trace, StepId id) {
    const StepKind kind = trace.steps[id].kind;
    if (kind == StepKind::Message || kind == StepKind::Post || kind == StepKind::Log || kind == StepKind::Throw) {
        return std::string(trace.labelOf(id));
    }
    return trace.steps[id].entersFrame() ? std::string(trace.methodOf(id)->shortName()) : std::string();
}

std::vector<Change> changesOf(const Trace& left, const Trace& right, const Entry& entry) {
    const StepId l = entry.partnerOn(Side::Left);
    const StepId r = entry.partnerOn(Side::Right);
    if (l == none || r == none) {
        return {l == none ? Change::Added : Change::Gone};
    }
    std::vector<Change> changes;
    if (entry.steps.elsewhere != none) {
        changes.push_back(Change::Reordered);
    }
    if (left.processOf(l).name != right.processOf(r).name) {
        changes.push_back(Change::Process);
    } else if (left.threadOf(l).name != right.threadOf(r).name) {
        changes.push_back(Change::Thread);
    }
    if (left.steps[l].kind != right.steps[r].kind) {
        changes.push_back(Change::Mechanism);
    } else if (spellingOf(left, l) != spellingOf(right, r)) {
        changes.push_back(Change::Renamed);
    } else if (left.steps[l].kind == StepKind::Branch && left.labelOf(l) != right.labelOf(r)) {
        changes.push_back(Change::Outcome);
    }
    return changes;
}

} // namespace

std::string_view nameOf(Change change) {
    static constexpr std::array names{"gone",   "added",     "reordered", "process",
                                      "thread", "mechanism", "outcome",   "renamed"};
    static_assert(names.size() == static_cast<std::size_t>(Change::Renamed) + 1);
    return names.at(static_cast<std::size_t>(change));
}

Entry Contrast::entryOf(const Pair& pair) const {
    Entry entry{.steps = pair};
    entry.changes = changesOf(*left_, *right_, entry);
    return entry;
}

std::string Contrast::release(Side side) const {
    if (isOfAnEdit()) {
        return catalog().text(side == Side::Left ? "compare.before" : "compare.after");
    }
    return catalog().text("diagram.release", {{"android", std::to_string(trace(side).android)}});
}

std::string Contrast::tag(const Entry& entry) const {
    const std::vector<Change>& changes = entry.changes;
    return changes.empty() ? std::string() : catalog().text(fmt::format("compare.tag.{}", nameOf(changes.front())));
}

std::vector<std::string> Contrast::datedSentences(const Entry& entry) const {
    const Trace& leading = trace(entry.leadingSide());
    const StepId step = entry.stepOn(entry.leadingSide());
    // The sentence is about the step that stands for the operation, and not about its reply or its other frames.
    if (!leading.steps[step].key) {
        return {};
    }
    const std::string key = fmt::format("op.{}.differs@", leading.operationOf(step));
    const auto [older, newer] = left_->android < right_->android ? std::pair(left_, right_) : std::pair(right_, left_);
    std::multimap<int, std::string> dated;
    const text::Catalog::Entries& entries = catalog().entries();
    for (auto at = entries.lower_bound(key); at != entries.end() && at->first.starts_with(key); ++at) {
        if (const auto since = text::arrivalBetween(at->first.substr(key.size()), *older, *newer)) {
            dated.emplace(*since, catalog().text(at->first, {{"since", std::to_string(*since)}}));
        }
    }
    std::vector<std::string> sentences;
    std::ranges::copy(dated | std::views::values, std::back_inserter(sentences));
    return sentences;
}

std::vector<std::string> Contrast::ownSentences(const Entry& entry) const {
    // A decision's sentence is about its answer, and says nothing of the thread that happens to make it.
    const bool decision = trace(entry.leadingSide()).steps[entry.stepOn(entry.leadingSide())].kind == StepKind::Branch;
    if (entry.changes.empty() || (decision && entry.changes == std::vector{Change::Thread})) {
        return {};
    }
    return datedSentences(entry);
}

std::vector<std::string> Contrast::sentences(const Entry& entry) const {
    std::vector<std::string> said = ownSentences(entry);
    if (said.empty()) {
        std::ranges::transform(entry.changes, std::back_inserter(said),
                               [&](Change change) { return generalSentence(entry, change); });
    }
    return said;
}

std::string Contrast::generalSentence(const Entry& entry, Change change) const {
    const auto valueOn = [&](Side side) -> std::string {
        const StepId step = entry.partnerOn(side);
        switch (change) {
        case Change::Process:
            return trace(side).processOf(step).name;
        case Change::Thread:
            return trace(side).threadOf(step).name;
        case Change::Mechanism:
            return catalog().text(fmt::format("compare.mechanism.{}", trace::nameOf(trace(side).steps[step].kind)));
        case Change::Outcome:
            return text::Narrator(trace(side), language_).outcome(step);
        case Change::Renamed:
            return spellingOf(trace(side), step);
        default:
            return {};
        }
    };
    std::string key = fmt::format("compare.{}.{}", isOfAnEdit() ? "edit" : "sentence", nameOf(change));
    if (change == Change::Reordered) {
        key += entry.steps.rightFirst ? "Earlier" : "Later";
    }
    return catalog().text(key, {{"left", release(Side::Left)},
                                {"right", release(Side::Right)},
                                {"was", valueOn(Side::Left)},
                                {"is", valueOn(Side::Right)}});
}

} // namespace launchscope::compare
