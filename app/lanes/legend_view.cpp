#include "app/lanes/legend_view.h"

#include "app/render/painter_canvas.h"

#include <QPainter>

namespace launchscope::lanes {

LegendView::LegendView(QQuickItem* parent) : QQuickPaintedItem(parent) {
    connect(this, &QQuickItem::widthChanged, this, &LegendView::refresh);
}

void LegendView::setView(ScrollingView* view) {
    if (view == view_) {
        return;
    }
    if (view_ != nullptr) {
        view_->disconnect(this);
    }
    view_ = view;
    if (view != nullptr) {
        connect(view, &ScrollingView::shownChanged, this, &LegendView::refresh);
        connect(view, &ScrollingView::contentSizeChanged, this, &LegendView::refresh);
        connect(view, &ScrollingView::darkChanged, this, &LegendView::refresh);
    }
    refresh();
    emit viewChanged();
}

void LegendView::paint(QPainter* painter) {
    if (const auto shown = legend()) {
        render::PainterCanvas canvas(*painter, view_->typesetter(), view_->colours());
        shown->draw(canvas);
    }
}

void LegendView::refresh() {
    const auto shown = legend();
    setImplicitHeight(shown ? shown->height() : 0);
    update();
}

std::optional<drawing::Legend> LegendView::legend() const {
    if (view_ == nullptr) {
        return std::nullopt;
    }
    return drawing::Legend(view_->marks(), text::Catalog::of(view_->textLanguage()), view_->typesetter(), width());
}

} // namespace launchscope::lanes
