#include "app/lanes/compare_view.h"

#include "core/compare/comparison.h"

#include <algorithm>

namespace launchscope::lanes {

using compare::Side;

namespace {

int stepOrMinusOne(const compare::Comparison* comparison, int row, Side side) {
    if (comparison == nullptr) {
        return -1;
    }
    const trace::StepId step = comparison->entries()[static_cast<std::size_t>(row)].stepOn(side);
    return step == trace::none ? -1 : static_cast<int>(step);
}

int nearestStep(const compare::Comparison* comparison, int row, Side side) {
    int step = -1;
    for (; comparison != nullptr && row >= 0 && step < 0; --row) {
        step = stepOrMinusOne(comparison, row, side);
    }
    return step;
}

} // namespace

CompareView::CompareView(QQuickItem* parent) : SpreadView(parent) {}

CompareView::~CompareView() = default;

int CompareView::rowCount() const {
    return comparison_ ? static_cast<int>(comparison_->entries().size()) : 0;
}

QString CompareView::summary() const {
    return comparison_ ? QString::fromStdString(comparison_->summary()) : QString();
}

int CompareView::leftStep() const {
    return stepOrMinusOne(comparison_.get(), currentRow_, Side::Left);
}

int CompareView::rightStep() const {
    return stepOrMinusOne(comparison_.get(), currentRow_, Side::Right);
}

int CompareView::leftPlace() const {
    return nearestStep(comparison_.get(), currentRow_, Side::Left);
}

int CompareView::rightPlace() const {
    return nearestStep(comparison_.get(), currentRow_, Side::Right);
}

QString CompareView::difference() const {
    return comparison_ ? QString::fromStdString(comparison_->sentence(current())) : QString();
}

QString CompareView::explanation() const {
    if (!comparison_) {
        return {};
    }
    const compare::Entry& entry = comparison_->entries()[current()];
    const Side side = entry.leadingSide();
    return QString::fromStdString(comparison_->diagram(side).narrator().explanation(entry.stepOn(side)));
}

void CompareView::setTraces(SharedTrace left, SharedTrace right) {
    if (left != left_ || right != right_) {
        // The old traces must outlive the comparison that reads them.
        std::swap(left_, left);
        std::swap(right_, right);
        rebuild();
    }
}

void CompareView::setCurrentRow(int row) {
    row = std::max(0, std::min(row, rowCount() - 1));
    if (row != currentRow_) {
        currentRow_ = row;
        revealCurrent();
        update();
        emit currentChanged();
    }
}

void CompareView::goToLeftStep(int step) {
    if (comparison_) {
        setCurrentRow(static_cast<int>(comparison_->rowOf(Side::Left, static_cast<trace::StepId>(std::max(step, 0)))));
    }
}

void CompareView::goToRightStep(int step) {
    if (comparison_) {
        setCurrentRow(static_cast<int>(comparison_->rowOf(Side::Right, static_cast<trace::StepId>(std::max(step, 0)))));
    }
}

void CompareView::nextDifference() {
    setCurrentRow(differenceTowards(1).value_or(currentRow_));
}

void CompareView::previousDifference() {
    setCurrentRow(differenceTowards(-1).value_or(currentRow_));
}

std::optional<int> CompareView::differenceTowards(int direction) const {
    for (int row = currentRow_ + direction; row >= 0 && row < rowCount(); row += direction) {
        if (!comparison_->entries()[static_cast<std::size_t>(row)].changes.empty()) {
            return row;
        }
    }
    return std::nullopt;
}

void CompareView::rebuild() {
    // The place is kept on a side whose trace stays, at the nearest row that has a step there.
    const bool leftStays = comparison_ && &comparison_->trace(Side::Left) == left_.get();
    const bool rightStays = comparison_ && &comparison_->trace(Side::Right) == right_.get();
    const Side kept = leftStays && (leftStep() >= 0 || !rightStays) ? Side::Left : Side::Right;
    const int step = leftStays || rightStays ? nearestStep(comparison_.get(), currentRow_, kept) : -1;

    dropLayout();
    comparison_ =
        left_ && right_ ? std::make_unique<compare::Comparison>(*left_, *right_, selection(), textLanguage()) : nullptr;
    if (rowCount() == 0) {
        comparison_.reset();
    }
    currentRow_ =
        comparison_ && step >= 0 ? static_cast<int>(comparison_->rowOf(kept, static_cast<trace::StepId>(step))) : 0;
    refit();
    revealCurrent();
    emit shownChanged();
    emit currentChanged();
}

std::optional<diagram::Spread> CompareView::spread() const {
    return comparison_ ? std::optional(comparison_->spread()) : std::nullopt;
}

diagram::RowRange CompareView::rowsOfFlow() const {
    const compare::Entry& entry = comparison_->entries()[current()];
    const Side side = entry.leadingSide();
    const trace::Trace& trace = comparison_->trace(side);
    const std::size_t action = trace.actionOf(entry.stepOn(side));
    return {.begin = comparison_->rowOf(side, trace.actions[action]),
            .end = comparison_->rowOf(side, trace.lastStepOfAction(action)) + 1};
}

void CompareView::click(QPointF point, Qt::MouseButton button, QPointF /*position*/) {
    if (const auto row = rowAt(point); row && button == Qt::LeftButton) {
        setCurrentRow(static_cast<int>(*row));
    }
}

ScrollingView::Tip CompareView::tipAt(QPointF point) const {
    const auto row = rowAt(point);
    if (row && placed()->xOf(1) - diagram::Layout::tagColumn < point.x() && point.x() < placed()->xOf(1)) {
        return {.text = comparison_->sentence(*row)};
    }
    return SpreadView::tipAt(point);
}

} // namespace launchscope::lanes
