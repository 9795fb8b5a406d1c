#include "app/lanes/scrolling_view.h"

#include "app/render/painter_canvas.h"

#include <QGuiApplication>
#include <QPainter>
#include <QPainterPath>
#include <QStyleHints>

#include <algorithm>
#include <cmath>

namespace launchscope::lanes {

namespace {

constexpr qreal leastZoom = 0.4;
constexpr qreal greatestZoom = 3;
constexpr qreal zoomStep = 1.15;
/// One click of a mouse wheel, in Qt's eighths of a degree.
constexpr qreal wheelNotch = 120;

/// The start nearest to `start` at which a window of this length holds `from` to `to`, or at least `from`.
qreal startShowing(qreal start, qreal length, qreal from, qreal to) {
    return std::min(from, std::max(start, to - length));
}

} // namespace

ScrollingView::ScrollingView(QQuickItem* parent) : QQuickPaintedItem(parent) {
    setAcceptedMouseButtons(Qt::LeftButton | Qt::RightButton);
    setAcceptHoverEvents(true);
    setOpaquePainting(true);
    connect(this, &ScrollingView::emphasisChanged, this, [this] { update(); });
}

QString ScrollingView::language() const {
    return QString::fromStdString(std::string(text::codeOf(language_)));
}

const render::Palette& ScrollingView::colours() const {
    return render::Palette::of(dark_ ? render::Theme::Dark : render::Theme::Light);
}

void ScrollingView::select(const diagram::Selection& given) {
    diagram::Selection next = given;
    next.notes = selection_.notes;
    next.order = selection_.order;
    const bool sameLanes = given.detail == selection_.detail && given.lanes == selection_.lanes;
    next.toggled = sameLanes ? selection_.toggled : diagram::ProcessNames();
    if (next != selection_) {
        selection_ = std::move(next);
        rebuild();
    }
}

void ScrollingView::setLanguage(const QString& code) {
    const text::Language language = text::languageNamed(code.toStdString()).value_or(language_);
    if (language != language_) {
        language_ = language;
        rebuild();
        emit languageChanged();
    }
}

void ScrollingView::setDark(bool dark) {
    if (dark != dark_) {
        dark_ = dark;
        update();
        emit darkChanged();
    }
}

void ScrollingView::setZoom(qreal zoom) {
    if (!qFuzzyCompare(zoom, zoom_)) {
        zoomAround(zoom, {0, 0});
        revealCurrent();
    }
}

void ScrollingView::setContentX(qreal x) {
    scrollTo({x / zoom_, offset_.y()});
}

void ScrollingView::setContentY(qreal y) {
    scrollTo({offset_.x(), y / zoom_});
}

void ScrollingView::zoomIn() {
    setZoom(zoom_ * zoomStep);
}

void ScrollingView::zoomOut() {
    setZoom(zoom_ / zoomStep);
}

QPointF ScrollingView::alongArrow(int arrow, qreal share) const {
    const std::vector<Path> arrows = currentArrows();
    if (arrow < 0 || std::cmp_greater_equal(arrow, arrows.size())) {
        return {};
    }
    QPainterPath path;
    for (const diagram::Point point : arrows[static_cast<std::size_t>(arrow)]) {
        path.elementCount() == 0 ? path.moveTo(point.x, point.y) : path.lineTo(point.x, point.y);
    }
    return toItem(path.pointAtPercent(std::clamp<qreal>(share, 0, 1)));
}

void ScrollingView::paint(QPainter* painter) {
    painter->fillRect(boundingRect(), colours().background);
    painter->save();
    const QPointF origin = toItem({0, 0});
    painter->translate(std::round(origin.x()), std::round(origin.y()));
    painter->scale(zoom_, zoom_);
    render::PainterCanvas canvas(*painter, typesetter_, colours());
    paintContent(*painter, canvas);
    painter->restore();
}

std::optional<QPointF> ScrollingView::hovered() const {
    return pointer_ ? std::optional(toDiagram(*pointer_)) : std::nullopt;
}

void ScrollingView::refit() {
    arrange(size() / zoom_);
    emit contentSizeChanged();
    scrollTo(offset_);
    emit scrolled(); // the head at the top may be another
    dropTip();
    update();
}

void ScrollingView::reveal(const QRectF& wanted, const QRectF& needed) {
    const QRectF view = viewport();
    if (view.isEmpty()) {
        return;
    }
    const QRectF across = wanted.width() <= view.width() ? wanted : needed;
    const QRectF down = wanted.height() <= view.height() ? wanted : needed;
    qreal top = startShowing(view.top(), view.height(), down.top(), down.bottom());
    if (std::abs(top - view.top()) > view.height() / 2 && needed.height() <= view.height()) {
        // After a jump the eye has nothing to follow, so what led here and what comes next are both shown.
        top = needed.center().y() - (view.height() / 2);
    }
    scrollTo({startShowing(view.left(), view.width(), across.left(), across.right()), top});
}

void ScrollingView::geometryChange(const QRectF& now, const QRectF& before) {
    QQuickPaintedItem::geometryChange(now, before);
    if (now.size() != before.size()) {
        refit();
        revealCurrent();
    }
}

void ScrollingView::wheelEvent(QWheelEvent* event) {
    const QPointF notches = QPointF(event->angleDelta()) / wheelNotch;
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        zoomAround(zoom_ * std::pow(zoomStep, notches.y()), event->position());
        return;
    }
    QPointF distance =
        event->pixelDelta().isNull() ? notches * 3 * diagram::size::row : QPointF(event->pixelDelta()) / zoom_;
    if (event->modifiers().testFlag(Qt::ShiftModifier) && distance.x() == 0) {
        distance = distance.transposed();
    }
    scrollTo(offset_ - distance);
    hover(event->position());
}

void ScrollingView::mousePressEvent(QMouseEvent* event) {
    pressPosition_ = event->position();
    pressOffset_ = offset_;
    dragging_ = false;
}

void ScrollingView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF moved = event->position() - pressPosition_;
    dragging_ = dragging_ || moved.manhattanLength() > QGuiApplication::styleHints()->startDragDistance();
    if (dragging_) {
        scrollTo(pressOffset_ - (moved / zoom_));
    }
}

void ScrollingView::mouseReleaseEvent(QMouseEvent* event) {
    if (!dragging_) {
        click(toDiagram(event->position()), event->button(), event->position());
    }
}

void ScrollingView::hoverMoveEvent(QHoverEvent* event) {
    // Qt Quick sends one of these after each frame, though the pointer rests.
    if (event->position() != pointer_) {
        hover(event->position());
    }
}

void ScrollingView::hoverLeaveEvent(QHoverEvent* /*event*/) {
    hover(std::nullopt);
}

void ScrollingView::scrollTo(QPointF offset) {
    const QSizeF range = (extent() - viewport().size()).expandedTo({0, 0});
    offset = {std::clamp<qreal>(offset.x(), 0, range.width()), std::clamp<qreal>(offset.y(), 0, range.height())};
    if (offset != offset_) {
        offset_ = offset;
        dropTip();
        update();
        emit scrolled();
    }
}

void ScrollingView::zoomAround(qreal zoom, QPointF position) {
    zoom = std::clamp(zoom, leastZoom, greatestZoom);
    if (qFuzzyCompare(zoom, zoom_)) {
        return;
    }
    const QPointF offset = offset_ + (position / zoom_) - (position / zoom);
    zoom_ = zoom;
    refit();
    scrollTo(offset);
    emit zoomChanged();
    emit scrolled();
}

void ScrollingView::hover(std::optional<QPointF> position) {
    constexpr QPointF fromPointer(12, 20);
    pointer_ = position;
    const Tip tip = position ? tipAt(toDiagram(*position)) : Tip();
    hoverText_ = QString::fromStdString(tip.text);
    if (position) {
        tipPosition_ = *position + fromPointer;
        tipPosition_.setY(std::max(tipPosition_.y(), toItem({0, tip.beneath}).y() + 2));
    }
    update();
    emit hoverChanged();
}

void ScrollingView::dropTip() {
    if (!hoverText_.isEmpty()) {
        hoverText_.clear();
        emit hoverChanged();
    }
}

} // namespace launchscope::lanes
