#include "app/ui/stepping/comparison.h"

#include "app/ui/conversions.h"
#include "app/ui/stepping/place.h"
#include "core/android/engine.h"
#include "core/compare/comparison.h"
#include "core/scenario/input_error.h"

#include <QScopedValueRollback>

#include <algorithm>

namespace launchscope::ui {

namespace {

RowList rowsOfTasks(std::span<const compare::TaskStack> tasks, std::span<const compare::TaskStack> others) {
    constexpr std::size_t mostTasks = 8;
    RowList rows;
    for (const compare::TaskStack& task : tasks.first(std::min(tasks.size(), mostTasks))) {
        rows.append({{"title", qs(task.title)},
                     {"activities", qs(task.line()).replace(", ", "\n")},
                     {"differs", std::ranges::count(others, task.activities, &compare::TaskStack::activities) == 0}});
    }
    if (tasks.size() > mostTasks) {
        rows.append(
            {{"title", QStringLiteral("… +%1").arg(tasks.size() - mostTasks)}, {"activities", ""}, {"differs", false}});
    }
    return rows;
}

} // namespace

Comparison::Comparison(const Document& document, Playback& playback, Notices& notices, const Wording& wording)
    : document_(&document), playback_(&playback), notices_(&notices), wording_(&wording) {
    connect(document_, &Document::changed, this, [this] {
        if (active() && own_ != playback_->sharedTrace()) {
            ofAnEdit() && document_->edited() ? compareWithBefore() : restart();
        }
    });
}

void Comparison::setActive(bool active) {
    pause();
    playback_->pause();
    if (active) {
        restart();
    } else {
        own_ = other_ = nullptr;
        if (view_) {
            view_->setTraces(nullptr, nullptr);
        }
        emit changed();
    }
}

void Comparison::restart() {
    const std::optional<int> release = suitableRelease();
    if (!release) {
        notices_->fail(wording_->text("window.compare.onlyOne"));
    }
    if (!release || !compareWith(document_->scenario(), *release)) {
        setActive(false);
    }
}

/// The one that was last compared with. Else the nearest that shows a difference, or just the nearest; older ones
/// first.
std::optional<int> Comparison::suitableRelease() const {
    const int own = document_->release();
    std::vector<int> candidates = android::releases();
    std::erase(candidates, own);
    std::ranges::sort(candidates, {}, [&](int release) {
        return std::tuple(release != otherRelease_, release > own, std::abs(release - own));
    });
    constexpr trace::StepId mostStepsToTryEach = 20'000;
    std::optional<int> nearest;
    for (const int release : candidates) {
        if (document_->canRun(release)) {
            if (release == otherRelease_ || playback_->trace().size() > mostStepsToTryEach ||
                showsADifference(release)) {
                return release;
            }
            nearest = nearest.value_or(release);
        }
    }
    return nearest;
}

bool Comparison::showsADifference(int release) const {
    try {
        const trace::Trace other = document_->run(document_->scenario(), release);
        const compare::Comparison both(other, playback_->trace(), static_cast<trace::Detail>(playback_->detail()),
                                       wording_->language());
        return std::ranges::any_of(both.entries(), &compare::Entry::differsBeyondNames);
    } catch (const scenario::InputError&) {
        return false;
    }
}

void Comparison::setOtherRelease(int release) {
    if (release == document_->release()) {
        notices_->fail(wording_->text("window.compare.same"));
    } else if (compareWith(document_->scenario(), release)) {
        notices_->dismiss();
    }
}

void Comparison::compareWithBefore() {
    pause();
    playback_->pause();
    if (const scenario::Scenario* before = document_->beforeLastEdit(); before == nullptr) {
        notices_->fail(wording_->text("window.compare.noEdit"));
    } else if (!compareWith(*before, document_->release())) {
        setActive(false);
    }
}

bool Comparison::compareWith(const scenario::Scenario& scenario, int release) {
    try {
        other_ = std::make_shared<const trace::Trace>(document_->run(scenario, release));
    } catch (const scenario::InputError& error) {
        notices_->report(text::wordsOf(error));
        return false;
    }
    own_ = playback_->sharedTrace();
    otherRelease_ = ofAnEdit() ? otherRelease_ : release;
    fillView();
    emit changed();
    return true;
}

void Comparison::setView(lanes::CompareView* view) {
    view_ = view;
    if (view != nullptr) {
        connect(view, &lanes::CompareView::shownChanged, this, &Transport::rowsChanged);
        connect(view, &lanes::CompareView::shownChanged, this, &Transport::moved);
        connect(view, &lanes::CompareView::shownChanged, this, &Comparison::sumUp);
        connect(view, &lanes::CompareView::currentChanged, this, &Comparison::followView);
        fillView();
    }
}

void Comparison::fillView() {
    if (view_ && active()) {
        const QScopedValueRollback guard(filling_, true);
        view_->setTraces(left(), right());
        view_->goToLeftStep(static_cast<int>(samePlace(*own_, playback_->step(), *left())));
    }
}

void Comparison::sumUp() {
    using compare::Side;
    const compare::Comparison* shown = view_->shown();
    highlights_ = shown == nullptr ? std::vector<compare::Highlight>() : compare::mainChanges(*shown);
    RowList links;
    for (const compare::Highlight& highlight : highlights_) {
        links.append({{"tag", qs(highlight.tag)}, {"sentence", qs(highlight.text)}});
    }
    mainChanges_.assign(links);
    const auto tasksOn = [&](Side side) {
        return shown != nullptr && shown->isOfAnEdit() ? compare::finalTasks(*shown, side)
                                                       : std::vector<compare::TaskStack>();
    };
    const std::array tasks{tasksOn(Side::Left), tasksOn(Side::Right)};
    leftTasks_.assign(rowsOfTasks(tasks[0], tasks[1]));
    rightTasks_.assign(rowsOfTasks(tasks[1], tasks[0]));
    leftName_ = shown == nullptr ? QString() : qs(shown->release(Side::Left));
    rightName_ = shown == nullptr ? QString() : qs(shown->release(Side::Right));
    emit summed();
}

void Comparison::follow(int index) {
    if (index < 0 || std::cmp_greater_equal(index, highlights_.size())) {
        return;
    }
    pause();
    const compare::Highlight wanted = highlights_[static_cast<std::size_t>(index)];
    if (playback_->showsMap() || playback_->detail() < static_cast<int>(wanted.detail)) {
        playback_->setDetail(static_cast<int>(wanted.detail));
    }
    const compare::Side side = wanted.entry.leadingSide();
    const auto row = [&] { return view_->shown()->rowOf(side, wanted.entry.stepOn(side)); };
    if (view_->shown()->entries()[row()].stepOn(side) != wanted.entry.stepOn(side)) {
        playback_->showAll(); // it lies in a folded class
    }
    view_->setCurrentRow(static_cast<int>(row()));
}

void Comparison::followView() {
    if (active() && !filling_) {
        if (const int step = ownIsLeft() ? view_->leftStep() : view_->rightStep(); step >= 0) {
            playback_->seekStep(step);
        }
    }
    emit moved();
}

void Comparison::showRow(int row) {
    if (view_) {
        view_->setCurrentRow(row);
    }
}

void Comparison::skipForward() {
    pause();
    if (view_) {
        view_->nextDifference();
    }
}

void Comparison::skipBack() {
    pause();
    if (view_) {
        view_->previousDifference();
    }
}

} // namespace launchscope::ui
