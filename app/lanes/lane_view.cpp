#include "app/lanes/lane_view.h"

#include "app/render/diagram_painter.h"
#include "core/diagram/folding.h"

#include <QPainter>

namespace launchscope::lanes {

namespace size = diagram::size;

LaneView::LaneView(QQuickItem* parent) : ScrollingView(parent) {
    connect(this, &LaneView::emphasisChanged, this, [this] { update(); });
}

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

void LaneView::setFilter(const QVariant& filter) {
    const auto given = filter.value<diagram::Selection>();
    const auto taken = std::tie(given.hidden, given.foldedCalls, given.foldedPhases);
    if (auto own = std::tie(selection_.hidden, selection_.foldedCalls, selection_.foldedPhases); own != taken) {
        own = taken;
        rebuild();
    }
}

void LaneView::setNotes(const QVariant& notes) {
    if (auto given = notes.value<diagram::StepNotes>(); given != selection_.notes) {
        selection_.notes = std::move(given);
        rebuild();
    }
}

QStringList LaneView::processes() const {
    QStringList names;
    for (std::size_t group = 0; diagram_ && group < diagram_->lanes().groups().size(); ++group) {
        names.append(QString::fromStdString(diagram_->lanes().groups()[group].name));
    }
    return names;
}

void LaneView::moveProcess(const QString& name, int places) {
    QStringList names = processes();
    const qsizetype from = names.indexOf(name);
    if (from < 0) {
        return;
    }
    names.move(from, std::clamp<qsizetype>(from + places, 0, names.size() - 1));
    selection_.order.clear();
    for (const QString& each : names) {
        selection_.order.push_back(each.toStdString());
    }
    rebuild();
}

void LaneView::requestMenu() {
    const auto row = rowOf(currentStep_);
    if (!row || diagram_->lanes().size() == 0) {
        return;
    }
    revealCurrent();
    const diagram::LaneId lane = diagram_->rows()[*row].home();
    emit laneMenuRequested(QString::fromStdString(diagram_->lanes().groupOf(lane).name),
                           labelRect(currentStep_).center());
}

int LaneView::stepAt(QPointF position) const {
    const auto row = rowAt(spotAt(position));
    return row ? static_cast<int>(diagram_->rows()[*row].step) : currentStep_;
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
        emphasis.hoveredRow = rowAt(*spot);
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
    paintMarginalia(painter, *current);
    view.adjust(-1, -1, 1, 1);
    view.setTop(std::max(view.top(), layout_->rowTop(*current) + size::row));
    if (!futureHidden_) {
        render::paintVeil(painter, view, colours());
    } else if (view.height() > 0) {
        painter.fillRect(view, colours().background);
    }
}

void LaneView::paintMarginalia(QPainter& painter, std::size_t current) const {
    const QRectF view = viewport();
    const diagram::RowRange rows = layout_->rowsBetween(view.top(), view.bottom());
    const std::vector<trace::StepId> chain =
        diagram::chainTo(*trace_, chainShown_ ? diagram_->rows()[current].step : trace::none);
    for (std::size_t row = rows.begin; row < rows.end; ++row) {
        const QRectF box(view.left(), layout_->rowTop(row), view.width(), size::row);
        if (chainShown_ && row < current) {
            if (std::ranges::binary_search(chain, diagram_->rows()[row].step, std::greater())) {
                render::paintChainLink(painter, box, colours());
            } else {
                render::paintVeil(painter, box.adjusted(0, layout_->blockTop(row) - box.top(), 0, 0), colours());
            }
        }
        if (diagram_->notes().contains(row)) {
            render::paintFlag(painter, box, colours());
        }
    }
}

void LaneView::paintHeaders(QPainter& painter) {
    if (layout_) {
        render::DiagramPainter(painter, *layout_, typesetter(), colours(), emphasis()).paintHeaders();
    }
}

void LaneView::revealCurrent() {
    if (const auto row = rowOf(currentStep_)) {
        const diagram::RowShape shape = diagram::shapeOf(*layout_, *row);
        QRectF needed = render::toRect(shape.label).adjusted(-size::margin, 0, size::margin, size::margin);
        // Of an arrow that is longer than the view, the end that it leads to is shown, with that lane's name.
        constexpr double halfLane = 70;
        const QRectF withHead = needed | QRectF(shape.toX - halfLane, needed.top(), 2 * halfLane, needed.height());
        if (shape.form == diagram::Form::Arrow && withHead.width() <= viewport().width()) {
            needed = withHead;
        }
        reveal(render::toRect(shape.bounds()).adjusted(-40, -2 * size::row, 40, 3 * size::row), needed);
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
    } else if (const auto row = rowAt(spot)) {
        const auto step = static_cast<int>(diagram_->rows()[*row].step);
        if (isOnPhaseTitle(spot)) {
            emit phaseClicked(step);
        } else {
            emit stepClicked(step);
        }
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
    const auto row = rowAt(spot);
    if (!row) {
        return {};
    }
    if (isOnPhaseTitle(spot)) {
        return QString::fromStdString(diagram_->narrator().catalog().text("diagram.foldPhase"));
    }
    if (const auto note = diagram_->notes().find(*row); note != diagram_->notes().end() && !note->second.empty()) {
        return QString::fromStdString(note->second);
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

std::optional<std::size_t> LaneView::rowAt(const Spot& spot) const {
    const auto row = layout_ && !spot.inHeader ? layout_->rowAt(spot.point.y()) : std::nullopt;
    return futureHidden_ && row > rowOf(currentStep_) ? std::nullopt : row;
}

bool LaneView::isOnPhaseTitle(const Spot& spot) const {
    const auto row = rowAt(spot);
    if (!row || spot.point.y() >= layout_->rowTop(*row)) {
        return false;
    }
    const std::string title = diagram_->title(diagram_->bands()[diagram_->bandOf(*row)]);
    return spot.point.x() - viewport().left() < typesetter().widthOf(title, diagram::Font::Phase) + (3 * size::margin);
}

std::optional<std::size_t> LaneView::rowOf(int step) const {
    if (!layout_ || diagram_->rows().empty()) {
        return std::nullopt;
    }
    return diagram_->rowOf(static_cast<trace::StepId>(std::max(step, 0)));
}

} // namespace launchscope::lanes
