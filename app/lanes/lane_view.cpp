#include "app/lanes/lane_view.h"

#include "app/render/diagram_painter.h"

#include <QPainter>

namespace launchscope::lanes {

namespace size = diagram::size;

LaneView::LaneView(QQuickItem* parent) : ScrollingView(parent) {}

LaneView::~LaneView() = default;

void LaneView::setTrace(SharedTrace trace) {
    if (trace != trace_) {
        // The old trace must outlive the diagram that reads it.
        const SharedTrace old = std::exchange(trace_, std::move(trace));
        rebuild();
        emit traceChanged();
    }
}

void LaneView::setCurrentStep(int step) {
    if (step != currentStep_) {
        currentStep_ = step;
        revealCurrent();
        update();
        emit currentStepChanged();
    }
}

void LaneView::toggleProcess(const QString& name) {
    if (const auto [entry, added] = selection_.toggled.insert(name.toStdString()); !added) {
        selection_.toggled.erase(entry);
    }
    rebuild();
}

QRectF LaneView::labelRect(int step) const {
    const auto row = rowOf(step);
    if (!row) {
        return {};
    }
    const QRectF label = render::toRect(diagram::shapeOf(*layout_, *row).label);
    return {toItem(label.topLeft()), toItem(label.bottomRight())};
}

void LaneView::rebuild() {
    if (selection_.detail != level()) {
        selection_.detail = level();
        selection_.toggled.clear();
    }
    layout_.reset();
    diagram_ = trace_ ? std::make_unique<diagram::Diagram>(*trace_, selection_, textLanguage()) : nullptr;
    refit();
    revealCurrent();
    emit shownChanged();
}

void LaneView::arrange(qreal width) {
    if (diagram_) {
        layout_ = std::make_unique<diagram::Layout>(*diagram_, typesetter(), diagram::LayoutOptions{.width = width});
    }
}

QSizeF LaneView::extent() const {
    return layout_ ? QSizeF(layout_->width(), layout_->height() + size::margin) : QSizeF(0, 0);
}

qreal LaneView::headerExtent() const {
    return layout_ ? layout_->headerHeight() : 0;
}

qreal LaneView::leastWidth() const {
    return layout_ ? layout_->leastWidth() : 0;
}

render::Emphasis LaneView::emphasis() const {
    render::Emphasis emphasis{
        .currentRow = rowOf(currentStep_), .viewLeft = viewport().left(), .viewRight = viewport().right()};
    if (const std::optional<Spot>& spot = hovered(); spot && spot->inHeader) {
        emphasis.hoveredGroup = layout_->groupAt(spot->point.x());
    } else if (spot) {
        emphasis.hoveredRow = layout_->rowAt(spot->point.y());
    }
    return emphasis;
}

void LaneView::paintRows(QPainter& painter) {
    const auto current = rowOf(currentStep_);
    if (!current) {
        return;
    }
    QRectF view = viewport();
    render::DiagramPainter(painter, *layout_, typesetter(), colours(), emphasis())
        .paintBody(layout_->rowsBetween(view.top(), view.bottom()));
    view.adjust(-1, -1, 1, 1);
    view.setTop(std::max(view.top(), layout_->rowTop(*current) + size::row));
    render::paintVeil(painter, view, colours());
}

void LaneView::paintHeaders(QPainter& painter) {
    if (layout_) {
        render::DiagramPainter(painter, *layout_, typesetter(), colours(), emphasis()).paintHeaders();
    }
}

void LaneView::revealCurrent() {
    if (const auto row = rowOf(currentStep_)) {
        const diagram::RowShape shape = diagram::shapeOf(*layout_, *row);
        reveal(render::toRect(shape.bounds()).adjusted(-40, -2 * size::row, 40, 3 * size::row),
               render::toRect(shape.label).adjusted(-size::margin, 0, size::margin, size::margin));
    }
}

void LaneView::click(const Spot& spot, Qt::MouseButton button, QPointF position) {
    if (!layout_) {
        return;
    }
    const auto group = layout_->groupAt(spot.point.x());
    const QString process = group ? QString::fromStdString(diagram_->lanes().groups()[*group].name) : QString();
    if (button == Qt::RightButton) {
        if (group) {
            emit laneMenuRequested(process, position);
        }
    } else if (spot.inHeader) {
        if (group) {
            toggleProcess(process);
        }
    } else if (const auto row = layout_->rowAt(spot.point.y())) {
        emit stepClicked(static_cast<int>(diagram_->rows()[*row].step));
    }
}

QString LaneView::tooltipAt(const Spot& spot) const {
    if (!layout_) {
        return {};
    }
    if (const auto group = layout_->groupAt(spot.point.x()); group && spot.inHeader) {
        const diagram::Group& process = diagram_->lanes().groups()[*group];
        return QString::fromStdString(diagram_->narrator().catalog().text(
            process.open ? "diagram.close" : "diagram.open", {{"process", process.name}}));
    }
    const auto row = spot.inHeader ? std::nullopt : layout_->rowAt(spot.point.y());
    if (!row) {
        return {};
    }
    const diagram::RowShape shape = diagram::shapeOf(*layout_, *row);
    if (!render::toRect(shape.label).contains(spot.point)) {
        return {};
    }
    if (shape.elided) {
        return QString::fromStdString(diagram_->caption(*row));
    }
    const trace::Method* method = trace_->methodOf(diagram_->rows()[*row].step);
    return method == nullptr ? QString() : QString::fromStdString(method->name);
}

std::optional<std::size_t> LaneView::rowOf(int step) const {
    if (!layout_ || diagram_->rows().empty()) {
        return std::nullopt;
    }
    return diagram_->rowOf(static_cast<trace::StepId>(std::max(step, 0)));
}

} // namespace launchscope::lanes
