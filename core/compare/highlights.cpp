#include "core/compare/highlights.h"

#include "core/trace/snapshot.h"

#include <algorithm>
#include <set>

namespace launchscope::compare {

namespace {

constexpr std::size_t mostHighlights = 6;

struct Candidate {
    Highlight highlight;
    /// The least is the weightiest.
    std::tuple<bool, trace::Detail, Change> rank;
    std::size_t place = 0;
};

Highlight highlightOf(const Comparison& comparison, const Entry& entry, std::string text) {
    return {
        .entry = entry, .detail = comparison.detailOf(entry), .tag = comparison.tag(entry), .text = std::move(text)};
}

/// A sentence that makes sense away from its row.
std::string standaloneSentence(const Comparison& comparison, const Entry& entry) {
    if (entry.changes.front() == Change::Renamed) {
        return comparison.sentence(entry);
    }
    const Side side = entry.leadingSide();
    const trace::StepId step = entry.stepOn(side);
    const text::Narrator& narrator = comparison.diagram(side).narrator();
    const bool answered = std::ranges::count(entry.changes, Change::Outcome) > 0;
    return diagram::oneLine(comparison.catalog().text(
        answered ? "compare.main.decision" : "compare.main.row",
        {{"what", answered ? narrator.condition(step) : narrator.caption(step)}, {"how", comparison.sentence(entry)}}));
}

/// Each sentence once, the weightiest first. Those that were written for their operation come before the general ones.
std::vector<Candidate> candidatesOf(const Comparison& comparison) {
    std::vector<Candidate> candidates;
    std::set<std::tuple<std::string_view, std::string_view, Change, bool>> seen;
    for (const Entry& entry : comparison.differences()) {
        const trace::Trace& trace = comparison.trace(entry.leadingSide());
        const trace::StepId step = entry.stepOn(entry.leadingSide());
        const Change change = entry.changes.front();
        if (!seen.emplace(trace.operationOf(step), trace.labelOf(step), change, trace.steps[step].key).second) {
            continue;
        }
        const std::vector<std::string> owns = comparison.ownSentences(entry);
        const std::string own = owns.empty() ? "" : owns.back(); // the latest says how things stand
        const bool telling = comparison.detailOf(entry) == trace::Detail::Overview || change == Change::Outcome ||
                             (change == Change::Renamed && trace.steps[step].key);
        if (own.empty() && !telling) {
            continue;
        }
        std::string text = own.empty() ? standaloneSentence(comparison, entry) : own;
        // After an edit it is the decisions that explain the rest.
        const bool lesser = comparison.isOfAnEdit() ? change != Change::Outcome
                                                    : own.empty() || trace.steps[step].kind == trace::StepKind::Log;
        candidates.push_back({.highlight = highlightOf(comparison, entry, std::move(text)),
                              .rank = {lesser, comparison.detailOf(entry), change},
                              .place = candidates.size()});
    }
    std::ranges::stable_sort(candidates, {}, &Candidate::rank);
    std::set<std::string> said;
    std::erase_if(candidates, [&](const Candidate& each) { return !said.insert(each.highlight.text).second; });
    return candidates;
}

} // namespace

std::vector<Highlight> mainChanges(const Comparison& comparison) {
    std::vector<Highlight> highlights;
    std::vector<Candidate> candidates = candidatesOf(comparison);
    if (const auto first = comparison.isOfAnEdit() ? firstDecisionThatDiffers(comparison) : std::nullopt) {
        Highlight& decision =
            highlights.emplace_back(highlightOf(comparison, *first, standaloneSentence(comparison, *first)));
        decision.tag = comparison.catalog().text("compare.main.first");
        std::erase_if(candidates, [&](const Candidate& each) { return each.highlight.text == decision.text; });
    }
    // Renames would all rank last, so the best of them are moved ahead.
    std::size_t kept = 0;
    for (auto at = candidates.begin(); at != candidates.end() && kept < mostHighlights / 2; ++at) {
        if (std::get<Change>(at->rank) == Change::Renamed && !std::get<bool>(at->rank)) {
            std::rotate(candidates.begin(), at, at + 1);
            ++kept;
        }
    }
    candidates.resize(std::min(candidates.size(), mostHighlights - highlights.size()));
    std::ranges::sort(candidates, {}, &Candidate::place);
    for (Candidate& candidate : candidates) {
        highlights.push_back(std::move(candidate.highlight));
    }
    return highlights;
}

std::optional<Entry> firstDecisionThatDiffers(const Comparison& comparison) {
    std::optional<Entry> oneSided;
    for (const Entry& entry : comparison.differences()) {
        const Side side = entry.leadingSide();
        if (std::ranges::count(entry.changes, Change::Outcome) > 0) {
            return entry;
        }
        if (!oneSided && entry.changes.front() <= Change::Added &&
            comparison.trace(side).steps[entry.stepOn(side)].kind == trace::StepKind::Branch) {
            oneSided = entry;
        }
    }
    return oneSided;
}

std::string TaskStack::line() const {
    constexpr std::size_t mostNamed = 12;
    std::string text;
    for (const std::string& component : std::span(activities).first(std::min(activities.size(), mostNamed))) {
        text += (text.empty() ? "" : ", ") + component.substr(component.find_last_of("./") + 1);
    }
    return diagram::oneLine(
        activities.size() > mostNamed ? text + " … +" + std::to_string(activities.size() - mostNamed) : text);
}

std::vector<TaskStack> finalTasks(const Comparison& comparison, Side side) {
    const trace::Trace& trace = comparison.trace(side);
    const trace::Snapshot state(trace, trace.size() - 1);
    std::vector<TaskStack> tasks;
    for (const trace::EntityId task : state.tasks()) {
        const std::string id(state.value(task, trace::Field::Id));
        TaskStack& stack =
            tasks.emplace_back(TaskStack{.id = id, .title = comparison.catalog().text("compare.task", {{"id", id}})});
        for (const trace::EntityId activity : state.activitiesOf(task)) {
            stack.activities.emplace_back(state.value(activity, trace::Field::Component));
        }
    }
    return tasks;
}

} // namespace launchscope::compare
