#include "app/lanes/overview_strip.h"

#include <QPainter>

namespace launchscope::lanes {

OverviewStrip::OverviewStrip(QQuickItem* parent) : QQuickPaintedItem(parent) {
    setAcceptedMouseButtons(Qt::LeftButton);
    setOpaquePainting(true);
    connect(this, &QQuickItem::widthChanged, this, &OverviewStrip::forgetDashes);
    connect(this, &QQuickItem::heightChanged, this, &OverviewStrip::forgetDashes);
}

void OverviewStrip::setView(LaneView* view) {
    if (view == view_) {
        return;
    }
    if (view_ != nullptr) {
        view_->disconnect(this);
    }
    view_ = view;
    if (view != nullptr) {
        const auto repaint = [this] { update(); };
        connect(view, &LaneView::contentSizeChanged, this, &OverviewStrip::forgetDashes);
        connect(view, &LaneView::scrolled, this, repaint);
        connect(view, &LaneView::darkChanged, this, &OverviewStrip::forgetDashes);
        connect(view, &LaneView::currentChanged, this, repaint);
        connect(view, &LaneView::emphasisChanged, this, repaint);
    }
    forgetDashes();
    emit viewChanged();
}

void OverviewStrip::forgetDashes() {
    dashes_.clear();
    update();
}

void OverviewStrip::paint(QPainter* painter) {
    const diagram::Layout* layout = view_ == nullptr ? nullptr : view_->placed();
    if (layout == nullptr) {
        return;
    }
    const render::Palette& palette = view_->colours();
    const diagram::Diagram& shown = layout->diagram(0);
    const double scale = height() / layout->height();
    const auto heightOf = [&](trace::StepId step) { return layout->rowTop(shown.rowOf(step)) * scale; };
    const double now = heightOf(static_cast<trace::StepId>(view_->currentStep()));

    painter->fillRect(boundingRect(), palette.surface);
    const double toStrip = scale / view_->zoom();
    const double inView = std::max(4.0, view_->height() * toStrip);
    painter->fillRect(QRectF(0, view_->contentY() * toStrip, width(), inView), palette.tint(palette.accent, 0.22));
    painter->fillRect(QRectF(0, 0, 1, height()), palette.border);
    if (dashes_.empty()) {
        dashes_ = dashesOf(*layout);
    }
    for (const auto& [box, colour] : dashes_) {
        if (!view_->futureHidden() || box.top() < now) {
            painter->fillRect(box, colour);
        }
    }
    for (const auto& [step, note] : view_->selection().notes) {
        painter->fillRect(QRectF(0, heightOf(step) - 2, 5, 4), palette.decision);
    }
    painter->fillRect(QRectF(0, std::min(now, height() - 2), width(), 2), palette.accent);
}

std::vector<OverviewStrip::Dash> OverviewStrip::dashesOf(const diagram::Layout& layout) const {
    std::vector<Dash> dashes;
    const diagram::Lanes& lanes = layout.diagram(0).lanes();
    const double groupWidth = (width() - 8) / static_cast<double>(std::max<std::size_t>(lanes.groups().size(), 1));
    for (int y = 0; y < height(); y += 2) {
        const double place = y * layout.height() / height();
        const diagram::Row& row = layout.diagram(0).rows()[layout.rowsBetween(place, place).begin];
        if (row.mark != diagram::Mark::Action) {
            const auto to = static_cast<double>(lanes[row.home()].group);
            const double from = row.from.lane == diagram::noLane ? to : static_cast<double>(lanes[row.from.lane].group);
            const double length = (std::abs(to - from) + 1) * groupWidth;
            dashes.push_back(
                {.box = QRectF(4 + (std::min(from, to) * groupWidth), y, std::max(2.0, length), from == to ? 2 : 1),
                 .colour = view_->colours().colourOf(lanes.groupOf(row.home()).hue)});
        }
    }
    return dashes;
}

void OverviewStrip::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void OverviewStrip::mouseMoveEvent(QMouseEvent* event) {
    if (view_ != nullptr) {
        view_->setContentY((event->position().y() / height() * view_->contentHeight()) - (view_->height() / 2));
    }
}

} // namespace launchscope::lanes
