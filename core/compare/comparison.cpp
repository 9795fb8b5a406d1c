#include "core/compare/comparison.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace launchscope::compare {

using trace::none;
using trace::StepId;
using trace::Trace;

namespace {

diagram::Tone toneOf(Change change) {
    using enum diagram::Tone;
    return std::array{Gone, Added, Reordered, Changed, Changed, Changed, Changed, Renamed}.at(
        static_cast<std::size_t>(change));
}

} // namespace

Comparison::Comparison(const Trace& left, const Trace& right, trace::Detail detail, text::Language language)
    : Comparison(left, right, diagram::Selection{.detail = detail}, language) {}

Comparison::Comparison(const Trace& left, const Trace& right, const diagram::Selection& selection,
                       text::Language language)
    : Contrast(left, right, language) {
    const diagram::Selection shown{.detail = selection.detail,
                                   .lanes = selection.lanes,
                                   .foldedClasses = selection.foldedClasses,
                                   .minorFolded = selection.minorFolded,
                                   .layers = selection.layers};
    const std::array folds{diagram::ClassFolds(left, shown), diagram::ClassFolds(right, shown)};
    for (const Pair& pair : align(left, right, shown.layers)) {
        Entry entry = entryOf(pair);
        const auto shows = [&](Side side) {
            const StepId step = entry.partnerOn(side);
            return step != none && shown.has(trace(side), step) &&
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
    const text::Narrator before(trace(Side::Left), language);
    const text::Narrator after(trace(Side::Right), language);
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
            const trace::Method* was = trace(Side::Left).methodOf(entry.partnerOn(Side::Left));
            const trace::Method* is = trace(Side::Right).methodOf(entry.partnerOn(Side::Right));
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
            coarsest = std::min(coarsest, trace(side).steps[entry.partnerOn(side)].level());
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

std::size_t Comparison::rowOf(Side side, StepId step) const {
    const std::vector<std::size_t>& rows = rows_.at(static_cast<std::size_t>(side));
    return rows.empty() ? 0 : rows[diagram(side).rowOf(step)];
}

std::string Comparison::caption(std::size_t row, Side side) const {
    const StepId step = entries_[row].stepOn(side);
    return step == none ? std::string() : diagram(side).caption(diagram(side).rowOf(step));
}

std::string Comparison::sentencesOf(const Entry& entry, const std::function<bool(const std::string&)>& wanted) const {
    std::string text;
    for (const std::string& sentence : sentences(entry)) {
        if (wanted(sentence)) {
            text.append(text.empty() ? "" : " ").append(sentence);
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
                catalog().text(fmt::format("compare.count.{}", nameOf(change)), {{"count", std::to_string(rows)}});
        }
    }
    return summary.empty() ? catalog().text("compare.same") : summary;
}

} // namespace launchscope::compare
