#include "app/ui/stepping/comparison.h"

#include "app/ui/stepping/place.h"
#include "core/android/engine.h"
#include "core/compare/comparison.h"
#include "core/scenario/input_error.h"

#include <QScopedValueRollback>

#include <algorithm>

namespace launchscope::ui {

Comparison::Comparison(const Document& document, Playback& playback, Notices& notices, const Wording& wording)
    : document_(&document), playback_(&playback), notices_(&notices), wording_(&wording) {
    connect(document_, &Document::changed, this, [this] {
        if (active() && own_ != playback_->sharedTrace()) {
            restart();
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
        emit changed();
    }
}

void Comparison::restart() {
    const std::optional<int> release = suitableRelease();
    if (!release) {
        notices_->fail(wording_->text("window.compare.onlyOne"));
    }
    if (!release || !compareWith(*release)) {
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
        if (android::canRun(document_->scenario(), release)) {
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
        const trace::Trace other = android::run(document_->scenario(), release);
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
    } else if (compareWith(release)) {
        notices_->dismiss();
    }
}

bool Comparison::compareWith(int release) {
    try {
        other_ = std::make_shared<const trace::Trace>(android::run(document_->scenario(), release));
    } catch (const scenario::InputError& error) {
        notices_->report(text::wordsOf(error));
        return false;
    }
    own_ = playback_->sharedTrace();
    otherRelease_ = release;
    fillView();
    emit changed();
    return true;
}

void Comparison::setView(lanes::CompareView* view) {
    view_ = view;
    if (view != nullptr) {
        connect(view, &lanes::CompareView::shownChanged, this, &Transport::rowsChanged);
        connect(view, &lanes::CompareView::shownChanged, this, &Transport::moved);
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
