#include "core/compare/lineage.h"

#include "core/android/engine.h"
#include "core/diagram/diagram.h"
#include "core/text/narrator.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <ranges>

namespace launchscope::compare {

using trace::none;
using trace::StepId;
using trace::StepKind;
using trace::Trace;

namespace {

/// The frames of one operation lie directly on each other.
StepId keyStepOf(const Trace& trace, StepId step) {
    if (trace.steps[step].kind == StepKind::Reply) {
        step = trace.steps[step].cause;
    }
    const std::string_view operation = trace.operationOf(step);
    for (StepId at = step; at != none && trace.operationOf(at) == operation; at = trace.steps[at].parent) {
        if (trace.steps[at].key) {
            return at;
        }
    }
    for (StepId at = step; at < trace.size() && trace.operationOf(at) == operation; ++at) {
        if (trace.steps[at].key) {
            return at;
        }
    }
    return step;
}

std::string whatHappens(const Trace& trace, StepId step, const text::Narrator& narrator) {
    const trace::Step& at = trace.steps[step];
    if (at.kind == StepKind::Branch) {
        return narrator.outcome(step);
    }
    if (at.kind == StepKind::Log) {
        return std::string(trace.labelOf(step));
    }
    if (!at.entersFrame()) {
        return narrator.caption(step);
    }
    const std::string_view method = trace.methodOf(step)->shortName();
    const bool named = at.kind == StepKind::Message && !trace.labelOf(step).empty();
    return named ? fmt::format("{} ({})", method, trace.labelOf(step)) : std::string(method);
}

std::optional<Trace> runIfPossible(const scenario::Scenario& scenario, int release) {
    try {
        return android::run(scenario, release);
    } catch (const scenario::InputError&) {
        return std::nullopt;
    }
}

} // namespace

bool StepHistory::hasChanged() const {
    return std::ranges::count_if(eras, [](const Era& era) { return era.state != Era::State::CannotRun; }) > 1;
}

Lineage::Lineage(scenario::Scenario scenario, const Trace& own, std::size_t lastAction, text::Language language)
    : own_(&own), language_(language) {
    scenario.steps.resize(std::min(scenario.steps.size(), lastAction + 1));
    for (const int release : android::releases()) {
        if (auto trace = release == own.android ? std::nullopt : runIfPossible(scenario, release)) {
            others_.emplace(release, std::move(*trace));
        }
    }
}

const Trace* Lineage::traceOn(int release) const {
    if (const auto other = others_.find(release); other != others_.end()) {
        return &other->second;
    }
    return release == own_->android ? own_ : nullptr;
}

Pair Lineage::pairOf(int older, int newer, Side side, StepId step) {
    const Trace& own = *traceOn(side == Side::Left ? older : newer);
    const std::size_t action = own.actionOf(step);
    std::vector<Pair>& pairs = alignments_[{older, newer, action, own.steps[step].layer}];
    if (pairs.empty()) {
        pairs = align(*traceOn(older), *traceOn(newer), action, trace::Layers().with(own.steps[step].layer));
    }
    return *std::ranges::find(pairs, step, side == Side::Left ? &Pair::left : &Pair::right);
}

Lineage::Places Lineage::placesOf(int release, StepId step) {
    Places places{{release, step}};
    // Neighbours are the most alike, so each release is matched with the nearest one that has the step.
    const auto follow = [&](auto&& releases, Side towards) {
        int known = release;
        for (const int next : releases) {
            if ((towards == Side::Right ? next <= release : next >= release) || traceOn(next) == nullptr) {
                continue;
            }
            const Side from = towards == Side::Right ? Side::Left : Side::Right;
            const Entry entry{.steps = pairOf(std::min(known, next), std::max(known, next), from, places[known])};
            places[next] = entry.partnerOn(towards);
            known = places[next] == none ? known : next;
        }
    };
    follow(android::releases(), Side::Right);
    follow(android::releases() | std::views::reverse, Side::Left);
    return places;
}

Era Lineage::eraOn(int release, const Places& places) {
    const text::Catalog& catalog = text::Catalog::of(language_);
    const auto place = places.find(release);
    if (place == places.end()) {
        return {.state = Era::State::CannotRun, .steps = {{release, none}}, .what = catalog.text("history.cannotRun")};
    }
    const Trace& trace = *traceOn(release);
    const StepId step = place->second;
    Era era{.state = step == none ? Era::State::Absent : Era::State::Happens, .steps = {*place}};
    era.what = step == none ? catalog.text("history.absent")
                            : diagram::oneLine(whatHappens(trace, step, text::Narrator(trace, language_)));
    era.isIdentifier = step != none && (trace.steps[step].entersFrame() || trace.steps[step].kind == StepKind::Log);
    if (step != none && trace.steps[step].thread != trace::outsideThread) {
        era.where = diagram::oneLine(trace.processOf(step).name + " · " + trace.threadOf(step).name);
    }
    if (place == places.begin()) {
        return era;
    }
    const auto [before, earlier] = *std::prev(place);
    if (earlier == none && step == none) {
        return era;
    }
    Pair pair{.left = earlier, .right = step};
    if (earlier != none && step != none) {
        pair = pairOf(before, release, Side::Right, step);
    }
    const Contrast contrast(*traceOn(before), trace, language_);
    const Entry entry = contrast.entryOf(pair);
    std::vector<std::string> sentences = contrast.datedSentences(entry);
    // The eras themselves show a new name, thread or answer, and that a step has come or gone.
    const auto unseen = [](Change change) { return change == Change::Reordered || change == Change::Mechanism; };
    if (sentences.empty()) {
        Entry rest = entry;
        std::erase_if(rest.changes, std::not_fn(unseen));
        sentences = contrast.sentences(rest);
    }
    era.changes = entry.changes;
    era.tag = contrast.tag(entry);
    era.sentence = diagram::oneLine(fmt::to_string(fmt::join(sentences, " ")));
    return era;
}

StepHistory Lineage::historyOf(int release, StepId step) {
    const Trace& trace = *traceOn(release);
    const StepId key = keyStepOf(trace, step);
    const text::Narrator narrator(trace, language_);
    const bool decision = trace.steps[key].kind == StepKind::Branch;
    StepHistory history{.operation = std::string(trace.operationOf(key)),
                        .title = diagram::oneLine(decision ? narrator.condition(key) : narrator.caption(key))};
    const Places places = placesOf(release, key);
    for (const int each : android::releases()) {
        Era era = eraOn(each, places);
        if (history.eras.empty() || history.eras.back().state != era.state || !era.changes.empty() ||
            !era.sentence.empty()) {
            history.eras.push_back(std::move(era));
        } else {
            history.eras.back().steps.merge(era.steps);
        }
    }
    for (Era& era : history.eras) {
        const int first = era.steps.begin()->first;
        const int last = era.steps.rbegin()->first;
        const std::string numbers = first == last ? std::to_string(first) : fmt::format("{}–{}", first, last);
        era.releases = narrator.catalog().text("diagram.release", {{"android", numbers}});
    }
    return history;
}

} // namespace launchscope::compare
