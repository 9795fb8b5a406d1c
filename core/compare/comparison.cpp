#include "core/compare/comparison.h"

#include "core/text/condition.h"
#include "core/trace/names.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <ranges>
#include <set>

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

diagram::Tone toneOf(Change change) {
    using enum diagram::Tone;
    return std::array{Gone, Added, Reordered, Changed, Changed, Changed, Changed, Renamed}.at(
        static_cast<std::size_t>(change));
}

} // namespace

std::string_view nameOf(Change change) {
    static constexpr std::array names{"gone",   "added",     "reordered", "process",
                                      "thread", "mechanism", "outcome",   "renamed"};
    static_assert(names.size() == static_cast<std::size_t>(Change::Renamed) + 1);
    return names.at(static_cast<std::size_t>(change));
}

Comparison::Comparison(const Trace& left, const Trace& right, trace::Detail detail, text::Language language)
    : Comparison(left, right, diagram::Selection{.detail = detail}, language) {}

Comparison::Comparison(const Trace& left, const Trace& right, const diagram::Selection& selection,
                       text::Language language)
    : left_(&left), right_(&right), catalog_(&text::Catalog::of(language)) {
    const diagram::Selection shown{.detail = selection.detail,
                                   .lanes = selection.lanes,
                                   .foldedClasses = selection.foldedClasses,
                                   .minorFolded = selection.minorFolded};
    const std::array folds{diagram::ClassFolds(left, shown), diagram::ClassFolds(right, shown)};
    for (const Pair& pair : align(left, right)) {
        Entry entry{.steps = pair};
        entry.changes = changesOf(left, right, entry);
        const auto shows = [&](Side side) {
            const StepId step = entry.partnerOn(side);
            return step != none && trace(side).steps[step].detail <= shown.level() &&
                   !folds.at(static_cast<std::size_t>(side)).hides(step);
        };
        if (!entry.changes.empty()) {
            differences_.push_back(entry);
        }
        if (std::ranges::any_of(bothSides, shows)) {
            entries_.push_back(std::move(entry));
        }
    }
    for (const Side side : bothSides) {
        addDiagram(side, shown, language);
    }
    findBands();
}

void Comparison::addDiagram(Side side, const diagram::Selection& selection, text::Language language) {
    const text::Narrator before(*left_, language);
    const text::Narrator after(*right_, language);
    std::vector<StepId> steps;
    // A method that has only moved to another class would read the same on both sides.
    std::set<StepId> spelledOut;
    for (std::size_t row = 0; row < entries_.size(); ++row) {
        const Entry& entry = entries_[row];
        if (entry.stepOn(side) == none) {
            continue;
        }
        steps.push_back(entry.stepOn(side));
        rows_.at(static_cast<std::size_t>(side)).push_back(row);
        if (!entry.changes.empty() && entry.changes.back() == Change::Renamed) {
            const trace::Method* was = left_->methodOf(entry.partnerOn(Side::Left));
            const trace::Method* is = right_->methodOf(entry.partnerOn(Side::Right));
            if (was != nullptr && is != nullptr &&
                (before.caption(entry.partnerOn(Side::Left)) == after.caption(entry.partnerOn(Side::Right)) ||
                 (selection.lanes == diagram::LaneKind::Classes && was->bareName() == is->bareName()))) {
                spelledOut.insert(steps.back());
            }
        }
    }
    diagrams_.emplace_back(trace(side), selection, diagram::Rows(std::move(steps)), language, spelledOut);
}

trace::Detail Comparison::detailOf(const Entry& entry) const {
    trace::Detail coarsest = trace::Detail::Calls;
    for (const Side side : bothSides) {
        if (entry.partnerOn(side) != none) {
            coarsest = std::min(coarsest, trace(side).steps[entry.partnerOn(side)].detail);
        }
    }
    return coarsest;
}

diagram::Spread Comparison::spread() const {
    diagram::Spread spread{.bands = bands_, .title = [this](const diagram::Band& band) { return title(band); }};
    for (const Side side : bothSides) {
        spread.sides.push_back(
            {.diagram = &diagram(side), .name = release(side), .rows = rows_.at(static_cast<std::size_t>(side))});
    }
    std::vector<std::string> said = remarks();
    for (std::size_t row = 0; row < entries_.size(); ++row) {
        const std::vector<Change>& changes = entries_[row].changes;
        spread.verdicts.push_back({.tone = changes.empty() ? diagram::Tone::Same : toneOf(changes.front()),
                                   .tag = tag(row),
                                   .remark = std::move(said[row])});
    }
    return spread;
}

void Comparison::findBands() {
    std::set<std::pair<std::size_t, std::string_view>> begun;
    for (std::size_t row = 0; row < entries_.size(); ++row) {
        const Trace& leading = trace(entries_[row].leadingSide());
        const StepId step = entries_[row].stepOn(entries_[row].leadingSide());
        const std::size_t phase = leading.phaseOf(step);
        // What the left side alone does early must not open a phase that the right side has yet to reach.
        const bool early = entries_[row].steps.right == none && entries_[row].steps.elsewhere != none && row > 0;
        if (!early && begun.emplace(leading.actionOf(step), leading.phases[phase].key).second) {
            bands_.push_back({.phase = phase, .rows = {.begin = row}});
        }
        bands_.back().rows.end = row + 1;
    }
}

std::string Comparison::title(const diagram::Band& band) const {
    return diagram(entries_[band.rows.begin].leadingSide()).title(band);
}

std::string Comparison::release(Side side) const {
    if (isOfAnEdit()) {
        return catalog_->text(side == Side::Left ? "compare.before" : "compare.after");
    }
    return catalog_->text("diagram.release", {{"android", std::to_string(trace(side).android)}});
}

std::size_t Comparison::rowOf(Side side, StepId step) const {
    const std::vector<std::size_t>& rows = rows_.at(static_cast<std::size_t>(side));
    return rows.empty() ? 0 : rows[diagram(side).rowOf(step)];
}

std::string Comparison::caption(std::size_t row, Side side) const {
    const StepId step = entries_[row].stepOn(side);
    return step == none ? std::string() : diagram(side).caption(diagram(side).rowOf(step));
}

std::string Comparison::tag(const Entry& entry) const {
    const std::vector<Change>& changes = entry.changes;
    return changes.empty() ? std::string() : catalog_->text(fmt::format("compare.tag.{}", nameOf(changes.front())));
}

std::vector<std::string> Comparison::ownSentences(const Entry& entry) const {
    const Trace& leading = trace(entry.leadingSide());
    const StepId step = entry.stepOn(entry.leadingSide());
    const std::string key = fmt::format("op.{}.differs@", leading.operationOf(step));
    // The sentence is about the step that stands for the operation, and not about its reply or its other frames.
    if (entry.changes.empty() || !leading.steps[step].key) {
        return {};
    }
    // A decision's sentence is about its answer, and says nothing of the thread that happens to make it.
    if (leading.steps[step].kind == StepKind::Branch && entry.changes == std::vector{Change::Thread}) {
        return {};
    }
    const auto [older, newer] = left_->android < right_->android ? std::pair(left_, right_) : std::pair(right_, left_);
    std::multimap<int, std::string> dated;
    const text::Catalog::Entries& entries = catalog_->entries();
    for (auto at = entries.lower_bound(key); at != entries.end() && at->first.starts_with(key); ++at) {
        if (const auto since = text::arrivalBetween(at->first.substr(key.size()), *older, *newer)) {
            dated.emplace(*since, catalog_->text(at->first, {{"since", std::to_string(*since)}}));
        }
    }
    std::vector<std::string> sentences;
    std::ranges::copy(dated | std::views::values, std::back_inserter(sentences));
    return sentences;
}

std::string Comparison::generalSentence(const Entry& entry, Change change) const {
    const auto valueOn = [&](Side side) -> std::string {
        const StepId step = entry.partnerOn(side);
        switch (change) {
        case Change::Process:
            return trace(side).processOf(step).name;
        case Change::Thread:
            return trace(side).threadOf(step).name;
        case Change::Mechanism:
            return catalog_->text(fmt::format("compare.mechanism.{}", trace::nameOf(trace(side).steps[step].kind)));
        case Change::Outcome:
            return diagram(side).narrator().outcome(step);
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
    return catalog_->text(key, {{"left", release(Side::Left)},
                                {"right", release(Side::Right)},
                                {"was", valueOn(Side::Left)},
                                {"is", valueOn(Side::Right)}});
}

std::string Comparison::sentencesOf(const Entry& entry, const std::function<bool(const std::string&)>& wanted) const {
    std::string text;
    const auto add = [&](const std::string& sentence) {
        if (wanted(sentence)) {
            text += (text.empty() ? "" : " ") + sentence;
        }
    };
    if (const std::vector<std::string> own = ownSentences(entry); !own.empty()) {
        std::ranges::for_each(own, add);
    } else {
        for (const Change change : entry.changes) {
            add(generalSentence(entry, change));
        }
    }
    return diagram::oneLine(text);
}

std::string Comparison::sentence(const Entry& entry) const {
    return sentencesOf(entry, [](const std::string&) { return true; });
}

std::vector<std::string> Comparison::remarks() const {
    std::vector<std::string> remarks(entries_.size());
    std::set<std::pair<std::size_t, std::string>> said;
    for (std::size_t row = 0; row < entries_.size(); ++row) {
        const Entry& entry = entries_[row];
        if (entry.changes.empty()) {
            continue;
        }
        const Change change = entry.changes.front();
        const bool plainToSee = change == Change::Added || change == Change::Gone ||
                                (change == Change::Renamed && caption(row, Side::Left) != caption(row, Side::Right));
        if (plainToSee && ownSentences(entry).empty()) {
            continue;
        }
        const std::size_t action = trace(entry.leadingSide()).actionOf(entry.stepOn(entry.leadingSide()));
        remarks[row] = sentencesOf(entry, [&](const std::string& text) { return said.emplace(action, text).second; });
    }
    return remarks;
}

std::size_t Comparison::count(Change change) const {
    return static_cast<std::size_t>(std::ranges::count_if(entries_, [&](const Entry& entry) {
        const bool twin = entry.steps.elsewhere != none && entry.steps.right == none;
        return !twin && std::ranges::find(entry.changes, change) != entry.changes.end();
    }));
}

std::string Comparison::summary() const {
    std::string summary;
    for (std::size_t each = 0; each <= static_cast<std::size_t>(Change::Renamed); ++each) {
        const auto change = static_cast<Change>(each);
        if (const std::size_t rows = count(change); rows > 0) {
            summary += summary.empty() ? "" : " · ";
            summary +=
                catalog_->text(fmt::format("compare.count.{}", nameOf(change)), {{"count", std::to_string(rows)}});
        }
    }
    return summary.empty() ? catalog_->text("compare.same") : summary;
}

} // namespace launchscope::compare
