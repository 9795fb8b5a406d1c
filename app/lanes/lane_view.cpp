#include "app/lanes/lane_view.h"

#include "core/diagram/folding.h"

#include <QPainter>

namespace launchscope::lanes {

namespace {

QColor translucent(QColor colour, float opacity) {
    colour.setAlphaF(opacity);
    return colour;
}

/// What lies ahead is dimmed only so far that it can still be read from the back of a room.
constexpr float veilOverFuture = 0.26F;
constexpr float veilBesideChain = 0.55F;

void paintChainLink(QPainter& painter, const QRectF& row, const render::Palette& palette) {
    painter.fillRect(row, translucent(palette.accent, 0.07F));
    painter.fillRect(QRectF(row.topLeft(), QSizeF(4, row.height())), palette.tint(palette.accent, 0.55));
}

void paintFlag(QPainter& painter, const QRectF& row, const render::Palette& palette) {
    const QPointF edge(row.left(), row.center().y());
    painter.setPen(QPen(palette.background, 1));
    painter.setBrush(palette.decision);
    painter.drawPolygon(QPolygonF({edge + QPointF(0, -9), edge + QPointF(11, 0), edge + QPointF(0, 9)}));
}

void paintStop(QPainter& painter, const QRectF& row, const render::Palette& palette) {
    painter.setPen(QPen(palette.background, 1));
    painter.setBrush(palette.danger);
    painter.drawEllipse(QPointF(row.left() + 9, row.center().y()), 5, 5);
}

} // namespace

LaneView::LaneView(QQuickItem* parent) : SpreadView(parent) {}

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
        emit currentChanged();
    }
}

void LaneView::setNotes(const QVariant& notes) {
    if (auto given = notes.value<diagram::StepNotes>(); given != selection().notes) {
        ownSelection().notes = std::move(given);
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
    ownSelection().order.clear();
    for (const QString& each : names) {
        ownSelection().order.push_back(each.toStdString());
    }
    rebuild();
}

void LaneView::requestMenu() {
    if (placed() != nullptr && diagram_->lanes().size() > 0) {
        revealCurrent();
        const diagram::LaneId lane = diagram_->rows()[litRow()].home();
        requestMenuFor(diagram_->lanes()[lane].group, lane, labelRect(currentStep_).center());
    }
}

void LaneView::requestMenuFor(std::size_t group, diagram::LaneId lane, QPointF position) {
    const diagram::Lanes& lanes = diagram_->lanes();
    const std::string_view type =
        lanes.areClasses() && lane != diagram::noLane ? diagram::simpleNameOf(lanes[lane].name) : "";
    emit laneMenuRequested(QString::fromStdString(lanes.groups()[group].name),
                           QString::fromStdString(std::string(type)), position);
}

int LaneView::stepAt(QPointF position) const {
    const auto row = rowAt(toDiagram(position));
    return row ? static_cast<int>(diagram_->rows()[*row].step) : currentStep_;
}

void LaneView::toggleProcess(const QString& name) {
    if (const auto [entry, added] = ownSelection().toggled.insert(name.toStdString()); !added) {
        ownSelection().toggled.erase(entry);
    }
    rebuild();
}

QRectF LaneView::labelRect(int step) const {
    if (placed() == nullptr) {
        return {};
    }
    const QRectF label = render::toRect(diagram::shapeOf(*placed(), 0, rowOf(step)).label);
    return {toItem(label.topLeft()), toItem(label.bottomRight())};
}

QRectF LaneView::headerRect(const QString& name) const {
    if (placed() == nullptr) {
        return {};
    }
    const diagram::Section& section = placed()->sectionOf(litRow());
    const diagram::Head head = diagram::headOf(*placed(), section);
    QRectF box;
    for (const diagram::Card& card : head.cards) {
        box = diagram_->lanes().groups()[card.group].name == name.toStdString() ? render::toRect(card.box) : box;
    }
    for (const diagram::LaneHeader& header : head.lanes) {
        box = diagram_->nameOf(header.lane) == name.toStdString() ? render::toRect(header.box) : box;
    }
    box.translate(0, std::max(section.top, viewport().top()));
    return {toItem(box.topLeft()), toItem(box.bottomRight())};
}

void LaneView::rebuild() {
    dropLayout();
    diagram_ = trace_ ? std::make_unique<diagram::Diagram>(*trace_, selection(), textLanguage()) : nullptr;
    refit();
    revealCurrent();
    emit shownChanged();
}

std::optional<diagram::Spread> LaneView::spread() const {
    return diagram_ ? std::optional(diagram::Spread::of(*diagram_)) : std::nullopt;
}

diagram::RowRange LaneView::rowsOfFlow() const {
    const std::size_t action = trace_->actionOf(diagram_->rows()[litRow()].step);
    return {.begin = diagram_->rowOf(trace_->actions[action]),
            .end = diagram_->rowOf(trace_->lastStepOfAction(action)) + 1};
}

bool LaneView::stopsAt(std::size_t row) const {
    const auto stops = stops_.value<SharedSteps>();
    if (!stops) {
        return false;
    }
    const auto next = std::ranges::lower_bound(*stops, diagram_->rows()[row].step);
    return next != stops->end() && diagram_->rowOf(*next) == row;
}

void LaneView::paintOverRows(QPainter& painter) {
    const diagram::Layout& layout = *placed();
    const std::size_t current = litRow();
    const QRectF view = viewport();
    QRectF future = view.adjusted(-1, -1, 1, 1);
    future.setTop(std::max(future.top(), layout.rowTop(current) + layout.rowHeight(current)));
    if (future.height() > 0) {
        painter.fillRect(future, translucent(colours().background, futureHidden() ? 1 : veilOverFuture));
    }
    const diagram::RowRange rows = layout.rowsBetween(view.top(), view.bottom());
    const std::vector<trace::StepId> chain =
        diagram::chainTo(*trace_, chainShown_ ? diagram_->rows()[current].step : trace::none);
    for (std::size_t row = rows.begin; row < (futureHidden() ? std::min(rows.end, current + 1) : rows.end); ++row) {
        const QRectF box(view.left(), layout.rowTop(row), view.width(), layout.rowHeight(row));
        if (chainShown_ && std::ranges::binary_search(chain, diagram_->rows()[row].step, std::greater())) {
            paintChainLink(painter, row < current ? box : QRectF(), colours());
        } else if (chainShown_) {
            painter.fillRect(box, translucent(colours().background, veilBesideChain));
        }
        if (diagram_->notes().contains(row)) {
            paintFlag(painter, box, colours());
        }
        if (stopsAt(row)) {
            paintStop(painter, box, colours());
        }
    }
}

void LaneView::click(QPointF point, Qt::MouseButton button, QPointF position) {
    if (placed() == nullptr) {
        return;
    }
    const auto head = headAt(point);
    if (button == Qt::RightButton) {
        if (const HeadSpot spot = head && head->group ? *head : laneNear(point); spot.group) {
            requestMenuFor(*spot.group, spot.lane, position);
        }
    } else if (const auto inPhase = phaseTitleAt(point)) {
        emit phaseClicked(static_cast<int>(diagram_->rows()[*inPhase].step));
    } else if (head && head->lane != diagram::noLane && diagram_->lanes().areClasses()) {
        emit classClicked(QString::fromStdString(diagram_->lanes()[head->lane].name));
    } else if (head && head->group && !head->idle) {
        toggleProcess(QString::fromStdString(diagram_->lanes().groups()[*head->group].name));
    } else if (const auto row = rowAt(point)) {
        emit stepClicked(static_cast<int>(diagram_->rows()[*row].step));
    }
}

ScrollingView::Tip LaneView::tipAt(QPointF point) const {
    if (placed() == nullptr) {
        return {};
    }
    const text::Catalog& catalog = diagram_->narrator().catalog();
    const auto head = headAt(point);
    if (phaseTitleAt(point)) {
        return {.text = catalog.text("diagram.foldPhase"), .beneath = head ? head->bottom : 0};
    }
    const bool classes = diagram_->lanes().areClasses();
    if (head && head->group && !head->idle && (!classes || head->lane == diagram::noLane)) {
        const diagram::Group& process = diagram_->lanes().groups()[*head->group];
        const std::string key =
            std::string(process.open ? "diagram.close" : "diagram.open") + (classes ? "Classes" : "");
        return {.text = catalog.text(key, {{"process", process.name}}), .beneath = head->bottom};
    }
    if (const auto row = rowAt(point); row && diagram_->notes().contains(*row) && !diagram_->notes().at(*row).empty()) {
        return {.text = diagram_->notes().at(*row)};
    }
    return SpreadView::tipAt(point);
}

std::optional<std::size_t> LaneView::rowAt(QPointF point) const {
    const auto row = SpreadView::rowAt(point);
    return row && futureHidden() && *row > litRow() ? std::nullopt : row;
}

std::optional<std::size_t> LaneView::phaseTitleAt(QPointF point) const {
    if (const auto head = headAt(point)) {
        return head->phase ? std::optional(head->section->rows.begin) : std::nullopt;
    }
    // In the overview the title stands beside the first of the phase's rows that is in view.
    const auto row = rowAt(point);
    const bool first = row && (diagram_->bands()[diagram_->bandOf(*row)].rows.begin == *row ||
                               toItem({0, placed()->rowTop(*row)}).y() <= headerHeight());
    return first && diagram_->style() == diagram::Style::Overview && point.x() < placed()->xOf(0) ? row : std::nullopt;
}

std::size_t LaneView::rowOf(int step) const {
    return diagram_->rowOf(static_cast<trace::StepId>(std::max(step, 0)));
}

} // namespace launchscope::lanes
