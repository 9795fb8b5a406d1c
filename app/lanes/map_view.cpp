#include "app/lanes/map_view.h"

#include "core/drawing/map_painter.h"

#include <QPainter>

#include <algorithm>

namespace launchscope::lanes {

namespace {

constexpr qreal mapTitleHeight = 36;
constexpr qreal aroundMap = 10;

} // namespace

MapView::MapView(QQuickItem* parent) : ScrollingView(parent) {}

void MapView::setTrace(SharedTrace trace) {
    if (trace != trace_) {
        trace_ = std::move(trace);
        rebuild();
    }
}

trace::StepId MapView::step() const {
    return std::min(static_cast<trace::StepId>(std::max(currentStep_, 0)), trace_->size() - 1);
}

void MapView::setCurrentStep(int step) {
    if (step == currentStep_) {
        return;
    }
    currentStep_ = step;
    if (trace_ && trace_->size() > 0 && trace_->actionOf(this->step()) != map_.action) {
        rebuild();
    }
    revealCurrent();
    update();
    emit currentChanged();
}

void MapView::rebuild() {
    map_ = trace_ && trace_->size() > 0
               ? diagram::FlowMap::of(*trace_, trace_->actionOf(step()), selection(), textLanguage())
               : diagram::FlowMap();
    refit();
    revealCurrent();
    emit shownChanged();
}

void MapView::arrange(QSizeF room) {
    constexpr qreal usualWidth = 860;
    constexpr qreal smallest = 0.7;
    constexpr qreal largest = 1.6;
    const QSizeF inner = (room - QSizeF(2 * aroundMap, mapTitleHeight + aroundMap)).expandedTo({1, 1});
    layout_ = diagram::MapLayout::of(map_, typesetter(), std::min(usualWidth, inner.width()), inner.height());
    scale_ = std::clamp(std::min(inner.width() / layout_.width, inner.height() / std::max(1.0, layout_.height)),
                        smallest, largest);
    const QSizeF spare = (inner - (QSizeF(layout_.width, layout_.height) * scale_)).expandedTo({0, 0});
    origin_ = {std::round(aroundMap + (spare.width() / 2)), std::round(mapTitleHeight + (spare.height() / 3))};
}

QSizeF MapView::extent() const {
    const QRectF all = inView({.width = layout_.width, .height = layout_.height});
    return {std::floor(all.right() + aroundMap - 1), std::floor(all.bottom() + aroundMap - 1)};
}

bool MapView::zoomToFit() {
    setZoom(std::min<qreal>(zoom(), 1));
    return true;
}

QRectF MapView::inView(const diagram::Box& box) const {
    return {origin_ + (QPointF(box.x, box.y) * scale_), QSizeF(box.width, box.height) * scale_};
}

QRectF MapView::arrowRect(int number) const {
    if (number < 1 || std::cmp_greater(number, layout_.arrows.size())) {
        return {};
    }
    const QRectF label = inView(layout_.arrows[static_cast<std::size_t>(number - 1)].label);
    return {toItem(label.topLeft()), toItem(label.bottomRight())};
}

void MapView::paintContent(QPainter& painter, drawing::Canvas& canvas) {
    if (map_.title.empty()) {
        return;
    }
    const std::string title = heading_.isEmpty() ? map_.title : heading_.toStdString() + " · " + map_.title;
    canvas.text({.text = typesetter().elide(title, diagram::Font::Process, viewport().width() - (3 * aroundMap)),
                 .font = diagram::Font::Process,
                 .start = {aroundMap + 5, mapTitleHeight / 2}},
                {drawing::Ink::Text});
    painter.translate(origin_);
    painter.scale(scale_, scale_);
    drawing::drawMap(canvas, map_, layout_, typesetter(),
                     drawing::MapMoment{
                         .trace = trace_.get(), .step = step(), .futureHidden = futureHidden(), .pointed = pointed()});
}

std::vector<ScrollingView::Path> MapView::currentArrows() const {
    const auto arrow = map_.arrows.empty() ? std::nullopt : map_.arrowOf(step());
    if (!arrow) {
        return {};
    }
    Path path;
    for (const diagram::Point point : layout_.arrows[*arrow].path) {
        path.push_back({origin_.x() + (point.x * scale_), origin_.y() + (point.y * scale_)});
    }
    return {path};
}

void MapView::revealCurrent() {
    if (const auto arrow = map_.arrows.empty() ? std::nullopt : map_.arrowOf(step())) {
        const QRectF label = inView(layout_.arrows[*arrow].label.grown(diagram::size::margin));
        reveal(label, label);
    }
}

const diagram::MapArrow* MapView::arrowAt(QPointF point) const {
    for (std::size_t arrow = 0; arrow < map_.arrows.size(); ++arrow) {
        const diagram::MapArrowShape& shape = layout_.arrows[arrow];
        if ((inView(shape.label) | inView(shape.badge)).adjusted(-8, 0, 8, 8).contains(point) &&
            (!futureHidden() || map_.arrows[arrow].steps.front() <= step())) {
            return &map_.arrows[arrow];
        }
    }
    return nullptr;
}

void MapView::click(QPointF point, Qt::MouseButton button, QPointF /*position*/) {
    if (const diagram::MapArrow* arrow = arrowAt(point); arrow != nullptr && button == Qt::LeftButton) {
        emit stepClicked(static_cast<int>(arrow->steps.front()));
    }
}

ScrollingView::Tip MapView::tipAt(QPointF point) const {
    Tip tip;
    if (const diagram::MapArrow* arrow = arrowAt(point)) {
        for (const trace::StepId hop : arrow->steps) {
            tip.text.append(tip.text.empty() ? "" : "\n").append(trace_->methodOf(hop)->shortName());
        }
    }
    return tip;
}

} // namespace launchscope::lanes
