#include "app/lanes/legend_view.h"

#include "app/render/diagram_painter.h"

#include <QPainter>

namespace launchscope::lanes {

LegendView::LegendView(QQuickItem* parent) : QQuickPaintedItem(parent) {
    connect(this, &QQuickItem::widthChanged, this, &LegendView::refresh);
}

void LegendView::setView(LaneView* view) {
    if (view == view_) {
        return;
    }
    if (view_ != nullptr) {
        view_->disconnect(this);
    }
    view_ = view;
    if (view != nullptr) {
        connect(view, &LaneView::shownChanged, this, &LegendView::refresh);
        connect(view, &LaneView::darkChanged, this, &LegendView::refresh);
    }
    refresh();
    emit viewChanged();
}

void LegendView::paint(QPainter* painter) {
    if (const auto shown = legend()) {
        render::prepare(*painter);
        shown->paint(*painter, view_->colours());
    }
}

void LegendView::refresh() {
    const auto shown = legend();
    setImplicitHeight(shown ? shown->height() : 0);
    update();
}

std::optional<render::Legend> LegendView::legend() const {
    if (view_ == nullptr || view_->shown() == nullptr) {
        return std::nullopt;
    }
    return render::Legend(view_->shown()->marks(), text::Catalog::of(view_->textLanguage()), view_->typesetter(),
                          width());
}

} // namespace launchscope::lanes
