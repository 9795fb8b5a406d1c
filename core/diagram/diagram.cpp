#include "core/diagram/diagram.h"

#include <algorithm>
#include <ranges>
#include <set>

namespace launchscope::diagram {

using trace::none;
using trace::StepId;
using trace::StepKind;

namespace {

/// A call that waits keeps its bar until its Reply.
StepId lastStepOfBar(const trace::Step& frame) {
    const bool answered = (frame.kind == StepKind::Binder || frame.kind == StepKind::Socket) && frame.peer != none;
    return answered ? std::max(frame.peer, frame.last) : frame.last;
}

/// A hop that is handled while its sender still runs hangs from that. One that was queued begins a tree of its own.
StepId callerInTree(const trace::Trace& trace, StepId step) {
    const trace::Step& at = trace.steps[step];
    if (!at.isHop() || at.kind == StepKind::Reply) {
        return at.parent;
    }
    const bool sent = at.kind != StepKind::Message && at.kind != StepKind::Input && at.cause != none;
    return sent && trace.steps[at.cause].entersFrame() && trace.steps[at.cause].last >= step ? at.cause : none;
}

} // namespace

Diagram::Diagram(const trace::Trace& trace, const Selection& selection, text::Language language)
    : Diagram(trace, selection, Rows(trace, selection), language) {}

Diagram::Diagram(const trace::Trace& trace, const Selection& selection, const Rows& shown, text::Language language,
                 const std::set<StepId>& spelledOut)
    : trace_(&trace), narrator_(trace, language), detail_(selection.level()),
      layers_(selection.layers.with(trace::Layer::Binder)), lanes_(trace, selection, shown), folded_(shown.folded()),
      foldedPhases_(selection.foldedPhases), bars_(lanes_.size()) {
    OpenBars open(lanes_.size());
    rows_.reserve(shown.size());
    for (std::size_t row = 0; row < shown.size(); ++row) {
        addRow(shown.stepAt(row), open, spelledOut.contains(shown.stepAt(row)));
    }
    for (std::vector<Bar>& bars : bars_) {
        for (Bar& bar : bars) {
            bar.lastRow = static_cast<std::uint32_t>(rowsUpTo(bar.lastStep) - 1);
        }
    }
    std::ranges::sort(marks_);
    if (style() == Style::Tree) {
        growTree();
    }
    findLives();
    placeNotes(selection);
}

Style Diagram::style() const {
    if (detail_ == trace::Detail::Overview) {
        return Style::Overview;
    }
    return detail_ == trace::Detail::Calls && !lanes_.areClasses() ? Style::Tree : Style::Phases;
}

void Diagram::addRow(StepId step, OpenBars& open, bool spelledOut) {
    const StepId source = lanes_.sourceOf(step);
    Row row{.step = step, .mark = markOf(trace_->steps[step])};
    if (source != none) {
        row.from = touch(lanes_.laneOf(source), lanes_.folds().ownerOf(source), step, open);
    }
    row.to = touch(lanes_.laneOf(step), lanes_.folds().ownerOf(step), step, open);
    const Naming naming = spelledOut ? Naming::Qualified : namingOf(row);
    row.label = labels_.add(*trace_, narrator_, step, naming, suffixOf(row));

    if (bands_.empty() || step > trace_->lastStepOfPhase(bands_.back().phase)) {
        bands_.push_back({.phase = trace_->phaseOf(step), .rows = {.begin = rows_.size()}});
    }
    if (row.mark != Mark::Call || row.isArrow()) {
        noteMark(row.mark);
    }
    if (naming == Naming::Indirect) {
        noteMark(Mark::Indirect);
    }
    rows_.push_back(row);
    bands_.back().rows.end = rows_.size();
}

Naming Diagram::namingOf(const Row& row) const {
    // A fork calls nothing: the new process wakes up in the frames that it has inherited.
    if (detail_ != trace::Detail::Calls || !trace_->steps[row.step].entersFrame() ||
        (row.mark == Mark::Fork && lanes_.areClasses())) {
        return Naming::Caption;
    }
    const ClassFolds& folds = lanes_.folds();
    if (!lanes_.areClasses() || row.to.lane == noLane || !lanes_.groupOf(row.to.lane).open ||
        folds.ownerOf(row.step) != row.step) {
        return Naming::Qualified;
    }
    const StepId source = lanes_.sourceOf(row.step);
    return row.from.lane != noLane && folds.ownerOf(source) < source ? Naming::Indirect : Naming::Member;
}

std::string Diagram::suffixOf(const Row& row) const {
    std::string suffix;
    if (isArrow(row.mark) && row.to.lane == noLane) {
        suffix = " → " + trace_->processOf(row.step).name;
    } else if (row.from.lane == noLane && senderOf(*trace_, row.step) != trace::outsideThread) {
        suffix = " ← " + trace_->processOf(trace_->steps[row.step].cause).name;
    }
    if (const auto folded = folded_.find(row.step); folded != folded_.end()) {
        suffix += " … +" + std::to_string(folded->second);
    }
    return suffix;
}

void Diagram::noteMark(Mark mark) {
    if (std::ranges::find(marks_, mark) == marks_.end()) {
        marks_.push_back(mark);
    }
}

StepId Diagram::shownCaller(StepId step) const {
    do {
        step = callerInTree(*trace_, step);
    } while (step != none && !layers_.has(trace_->steps[step].layer));
    return step;
}

void Diagram::growTree() {
    std::vector<StepId> callers;
    for (Row& row : rows_) {
        // The inside of a hop is one chain of calls, from the sender through the driver to the method.
        const trace::Step& step = trace_->steps[row.step];
        const bool followsInside = !callers.empty() && callers.back() + 1 == row.step &&
                                   trace_->steps[callers.back()].layer == trace::Layer::Binder &&
                                   (step.isHop() || step.thread != trace_->steps[callers.back()].thread);
        const StepId caller = followsInside ? callers.back() : shownCaller(row.step);
        while (!callers.empty() && callers.back() != caller) {
            callers.pop_back();
        }
        row.beginsTree = callers.empty();
        for (StepId at = caller; row.beginsTree && at != none; at = shownCaller(at)) {
            callers.insert(callers.begin(), at);
        }
        row.depth = static_cast<std::uint16_t>(callers.size());
        callers.push_back(row.step);
    }
}

/// Gives `frame` and the frames beneath it their bars, if they have none yet. A frame that this level does not show
/// gets one only if it is the bottom one, so that an arrow never leaves a thread that looks idle.
End Diagram::touch(LaneId lane, StepId frame, StepId now, OpenBars& open) {
    if (lane == noLane) {
        return {};
    }
    std::vector<Bar>& bars = bars_[lane];
    std::vector<std::uint32_t>& stack = open[lane];
    while (!stack.empty() && bars[stack.back()].lastStep < now) {
        stack.pop_back();
    }
    // Resident frames, such as main and Looper.loop, would make a thread look busy for good.
    const auto running = [&](StepId step) {
        return step != none && trace_->steps[step].entersFrame() && !trace_->steps[step].resident &&
               lastStepOfBar(trace_->steps[step]) >= now;
    };
    std::vector<StepId> missing;
    for (StepId at = frame; running(at) && (stack.empty() || at > bars[stack.back()].frame);
         at = trace_->steps[at].parent) {
        if (at == now || trace_->steps[at].isShownAt(detail_, layers_) || !running(trace_->steps[at].parent)) {
            missing.push_back(at);
        }
        if (lanes_.areClasses()) {
            break; // the frames beneath are on the lifelines of their own classes
        }
    }
    for (const StepId at : std::views::reverse(missing)) {
        Bar bar{.frame = at,
                .lastStep = lastStepOfBar(trace_->steps[at]),
                .firstRow = static_cast<std::uint32_t>(rows_.size()),
                .depth = static_cast<std::uint16_t>(stack.size())};
        if (!stack.empty()) {
            bar.outer = stack.back();
            bar.lastStep = std::min(bar.lastStep, bars[bar.outer].lastStep);
        }
        stack.push_back(static_cast<std::uint32_t>(bars.size()));
        bars.push_back(bar);
    }
    return {.lane = lane, .depth = static_cast<std::uint16_t>(stack.size())};
}

void Diagram::findLives() {
    for (const Group& group : lanes_.groups()) {
        std::vector<Life>& lives = lives_.emplace_back();
        for (const trace::ProcessId id : group.lives) {
            const trace::Process& process = trace_->processes[id];
            const RowRange rows{.begin = process.born == none || process.born == 0 ? 0 : rowsUpTo(process.born - 1),
                                .end = rowsUpTo(process.died)};
            if (rows.empty()) {
                continue;
            }
            const Life life{.rows = rows,
                            .forked = rows_[rows.begin].step == process.born,
                            .dies = rows_[rows.end - 1].step == process.died};
            // Two processes of one name may live at once, as isolated ones do.
            if (!lives.empty() && rows.begin < lives.back().rows.end) {
                if (rows.end > lives.back().rows.end) {
                    lives.back().rows.end = rows.end;
                    lives.back().dies = life.dies;
                }
            } else {
                lives.push_back(life);
            }
        }
    }
}

void Diagram::placeNotes(const Selection& selection) {
    lastStep_ = selection.last;
    for (const auto& [step, text] : selection.notes) {
        if (!rows_.empty() && selection.first <= step && step <= selection.last) {
            std::string& note = notes_[rowOf(step)];
            note += (note.empty() || text.empty() ? "" : " ") + oneLine(text);
        }
    }
}

std::size_t Diagram::rowsUpTo(StepId step) const {
    return static_cast<std::size_t>(std::ranges::upper_bound(rows_, step, {}, &Row::step) - rows_.begin());
}

std::size_t Diagram::rowOf(StepId step) const {
    return std::max<std::size_t>(rowsUpTo(step), 1) - 1;
}

std::size_t Diagram::bandOf(std::size_t row) const {
    const auto band = std::ranges::partition_point(bands_, [&](const Band& each) { return each.rows.end <= row; });
    return static_cast<std::size_t>(band - bands_.begin());
}

std::vector<Bar> Diagram::barsIn(LaneId lane, RowRange range) const {
    const std::vector<Bar>& bars = bars_[lane];
    const auto inside = std::ranges::partition_point(bars, [&](const Bar& bar) { return bar.firstRow < range.begin; });
    std::vector<Bar> found;
    if (range.empty()) {
        return found;
    }
    // An earlier bar that is still open is the latest earlier one, or lies around that.
    const auto latest = inside == bars.begin() ? none : static_cast<std::uint32_t>(inside - bars.begin() - 1);
    for (std::uint32_t at = latest; at != none; at = bars[at].outer) {
        if (bars[at].lastRow >= range.begin) {
            found.push_back(bars[at]);
        }
    }
    std::ranges::reverse(found);
    for (auto at = inside; at != bars.end() && at->firstRow < range.end; ++at) {
        found.push_back(*at);
    }
    return found;
}

std::span<const Life> Diagram::livesIn(std::size_t group, RowRange range) const {
    const std::vector<Life>& lives = lives_[group];
    const auto first =
        std::ranges::partition_point(lives, [&](const Life& life) { return life.rows.end <= range.begin; });
    return {first,
            std::partition_point(first, lives.end(), [&](const Life& life) { return life.rows.begin < range.end; })};
}

std::size_t Diagram::firstRowOf(std::size_t group) const {
    return lives_[group].empty() ? 0 : lives_[group].front().rows.begin;
}

std::string Diagram::caption(std::size_t row) const {
    return oneLine(narrator_.caption(rows_[row].step) + suffixOf(rows_[row]));
}

std::string Diagram::nameOf(LaneId lane) const {
    const std::string& name = lanes_[lane].name;
    if (!lanes_.areClasses() || !lanes_.groupOf(lane).open) {
        return oneLine(name);
    }
    return name.empty() ? narrator_.catalog().text("diagram.class.unnamed") : oneLine(simpleNameOf(name));
}

Purposes Diagram::purposesOf(std::span<const LaneId> lanes) const {
    Purposes purposes;
    std::set<std::string_view> seen;
    for (const LaneId lane : lanes) {
        if (lanes_.areClasses() && lanes_.groupOf(lane).open && seen.insert(lanes_[lane].name).second) {
            purposes.emplace_back(nameOf(lane), purposeOf(lanes_[lane].name, narrator_));
        }
    }
    return purposes;
}

std::string Diagram::title(const Band& band) const {
    return oneLine(narrator_.phaseTitle(band.phase));
}

std::vector<std::string> Diagram::commentary(bool explained) const {
    std::vector<std::string> texts = explained ? explanations() : std::vector<std::string>(rows_.size());
    for (const auto& [step, measured] : narrator_.measurements(explained)) {
        if (!rows_.empty() && rows_.front().step <= step && step <= lastStep_) {
            std::string& text = texts[rowOf(step)];
            text.append(text.empty() ? "" : " ").append(oneLine(measured));
        }
    }
    for (const auto& [row, note] : notes_) {
        if (!note.empty()) {
            texts[row] += (texts[row].empty() ? "" : " ") + narrator_.catalog().text("diagram.note", {{"note", note}});
        }
    }
    return texts;
}

std::vector<std::uint32_t> Diagram::numbers(std::span<const std::string> commentary) const {
    std::vector<std::uint32_t> numbers(rows_.size());
    std::uint32_t last = 0;
    for (std::size_t row = 0; row < rows_.size(); ++row) {
        if (rows_[row].isArrow() || (row < commentary.size() && !commentary[row].empty())) {
            numbers[row] = ++last;
        }
    }
    return numbers;
}

std::vector<std::string> Diagram::explanations() const {
    std::vector<std::string> texts(rows_.size());
    for (const Band& band : bands_) {
        std::set<std::string> said;
        for (std::size_t row = band.rows.begin; row < band.rows.end; ++row) {
            // What a reply, a post and a log line are is the same each time, and the legend says it.
            const Mark mark = rows_[row].mark;
            if (mark == Mark::Reply || mark == Mark::Post || mark == Mark::Log) {
                continue;
            }
            if (std::string text = oneLine(narrator_.ownExplanation(rows_[row].step)); said.insert(text).second) {
                texts[row] = std::move(text);
            }
        }
    }
    return texts;
}

} // namespace launchscope::diagram
