#include "app/lanes/compare_view.h"

#include "app/render/comparison_painter.h"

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

} // namespace

CompareView::CompareView(QQuickItem* parent) : ScrollingView(parent) {}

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

void CompareView::nextDifference() {
    setCurrentRow(differenceTowards(1).value_or(currentRow_));
}

void CompareView::previousDifference() {
    setCurrentRow(differenceTowards(-1).value_or(currentRow_));
}

std::optional<int> CompareView::differenceTowards(int direction) const {
    for (int row = currentRow_ + direction; row >= 0 && row < rowCount(); row += direction) {
        if (comparison_->entries()[static_cast<std::size_t>(row)].differsBeyondNames()) {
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
    int step = -1;
    for (int row = currentRow_; (leftStays || rightStays) && row >= 0 && step < 0; --row) {
        step = stepOrMinusOne(comparison_.get(), row, kept);
    }

    layout_.reset();
    comparison_ =
        left_ && right_ ? std::make_unique<compare::Comparison>(*left_, *right_, level(), textLanguage()) : nullptr;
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

void CompareView::arrange(qreal width) {
    if (comparison_) {
        layout_ =
            std::make_unique<compare::SideBySide>(*comparison_, typesetter(), diagram::LayoutOptions{.width = width});
    }
}

QSizeF CompareView::extent() const {
    return layout_ ? QSizeF(layout_->width(), layout_->height() + diagram::size::margin) : QSizeF(0, 0);
}

qreal CompareView::headerExtent() const {
    return layout_ ? compare::SideBySide::headerHeight() : 0;
}

qreal CompareView::leastWidth() const {
    return layout_ ? layout_->leastWidth() : 0;
}

void CompareView::paintRows(QPainter& painter) {
    if (layout_) {
        const QRectF view = viewport();
        render::ComparisonPainter(painter, *layout_, typesetter(), colours(),
                                  {.currentRow = current(), .viewLeft = view.left()})
            .paintBody(layout_->rowsBetween(view.top(), view.bottom()));
    }
}

void CompareView::paintHeaders(QPainter& painter) {
    if (layout_) {
        render::ComparisonPainter(painter, *layout_, typesetter(), colours()).paintHeaders();
    }
}

void CompareView::revealCurrent() {
    if (layout_) {
        QRectF row = viewport();
        row.setTop(layout_->blockTop(current()));
        row.setBottom(layout_->blockTop(current() + 1));
        reveal(row.adjusted(0, -2 * diagram::size::row, 0, 2 * diagram::size::row), row);
    }
}

std::optional<std::size_t> CompareView::rowAt(const Spot& spot) const {
    if (!layout_ || spot.inHeader || spot.point.y() >= layout_->height()) {
        return std::nullopt;
    }
    return layout_->rowsBetween(spot.point.y(), spot.point.y()).begin;
}

void CompareView::click(const Spot& spot, Qt::MouseButton button, QPointF /*position*/) {
    if (const auto row = rowAt(spot); row && button == Qt::LeftButton) {
        setCurrentRow(static_cast<int>(*row));
    }
}

QString CompareView::tooltipAt(const Spot& spot) const {
    const auto row = rowAt(spot);
    if (!row) {
        return {};
    }
    const Side side = spot.point.x() < layout_->xOf(Side::Right) ? Side::Left : Side::Right;
    if (side == Side::Left && spot.point.x() > layout_->layout(side).width()) {
        return QString::fromStdString(comparison_->sentence(*row));
    }
    const diagram::RowRange own = layout_->ownRows(side, {.begin = *row, .end = *row + 1});
    const bool elided = !own.empty() && diagram::shapeOf(layout_->layout(side), own.begin).elided;
    return elided ? QString::fromStdString(comparison_->caption(*row, side)) : QString();
}

} // namespace launchscope::lanes
