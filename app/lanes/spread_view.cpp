#include "app/lanes/spread_view.h"

#include <algorithm>

namespace launchscope::lanes {

namespace size = diagram::size;

SpreadView::SpreadView(QQuickItem* parent) : ScrollingView(parent) {}

SpreadView::~SpreadView() = default;

void SpreadView::arrange(QSizeF room) {
    // Clear of the flags at the left, and of the scroll bar.
    constexpr double margin = 15;
    if (layout_ && layout_->width() == std::floor(room.width())) {
        return;
    }
    layout_.reset();
    if (auto shown = room.width() > 0 ? spread() : std::nullopt; shown && shown->size() > 0) {
        layout_ = std::make_unique<diagram::Layout>(
            std::move(*shown), typesetter(),
            diagram::LayoutOptions{.width = std::floor(room.width()), .margin = margin});
    }
}

QSizeF SpreadView::extent() const {
    return layout_ ? QSizeF(layout_->width(), layout_->height()) : QSizeF(0, 0);
}

std::vector<diagram::Mark> SpreadView::marks() const {
    return layout_ ? layout_->spread().marks() : std::vector<diagram::Mark>();
}

std::pair<const diagram::Section*, qreal> SpreadView::topHead() const {
    const diagram::Section& section = layout_->sectionAt(viewport().top());
    return {&section, std::min(viewport().top(), layout_->bottomOf(section) - section.headHeight)};
}

qreal SpreadView::headerHeight() const {
    if (!layout_) {
        return 0;
    }
    const auto [section, y] = topHead();
    return (y + section->headHeight - viewport().top()) * zoom();
}

void SpreadView::paintContent(QPainter& painter, drawing::Canvas& canvas) {
    if (!layout_) {
        return;
    }
    drawing::Emphasis emphasis{.currentRow = litRow(), .pointed = pointed()};
    if (const auto point = hovered(); point && headAt(*point)) {
        emphasis.hoveredGroup = layout_->sides() == 1 ? headAt(*point)->group : std::nullopt;
    } else if (point) {
        emphasis.hoveredRow = rowAt(*point);
    }
    const drawing::SpreadPainter rows(canvas, *layout_, emphasis);
    const auto [section, y] = topHead();
    rows.paint(y + section->headHeight, viewport().bottom());
    paintOverRows(painter);
    rows.paintHead(*section, y);
    if (y > section->top && y == viewport().top()) {
        canvas.fillBox({0, y + section->headHeight - 1, layout_->width(), 1}, {drawing::Ink::Border});
    }
}

void SpreadView::revealCurrent() {
    if (!layout_) {
        return;
    }
    const std::size_t row = litRow();
    const double head = layout_->sectionOf(row).headHeight;
    const double bottom =
        layout_->sides() > 1 ? layout_->blockTop(row + 1) : layout_->rowTop(row) + layout_->rowHeight(row);
    const QRectF needed(QPointF(viewport().left(), layout_->rowTop(row) - head), QPointF(viewport().right(), bottom));
    reveal(needed.adjusted(0, -2 * size::row, 0, 3 * size::row), needed);
}

bool SpreadView::zoomToFit() {
    // The smallest at which a label can still be made out.
    constexpr qreal least = 0.45;
    constexpr qreal lowestRow = 20;
    const diagram::RowRange rows = layout_ ? rowsOfFlow() : diagram::RowRange();
    if (rows.empty() || static_cast<qreal>(rows.size()) * lowestRow * least > height()) {
        return false;
    }
    const auto top = [&] { return layout_->rowTop(rows.begin) - layout_->sectionOf(rows.begin).headHeight; };
    const auto fits = [&] { return (layout_->blockTop(rows.end) - top()) * zoom() <= height(); };
    const qreal before = zoom();
    // A smaller zoom also leaves more width, and so takes fewer lines and heads. Hence the small steps.
    while (!fits() && zoom() > least) {
        setZoom(std::max(least, zoom() * 0.94));
    }
    if (!fits()) {
        setZoom(before);
        return false;
    }
    setContentY(top() * zoom());
    return true;
}

std::vector<ScrollingView::Path> SpreadView::currentArrows() const {
    std::vector<Path> arrows;
    for (std::size_t side = 0; layout_ && side < layout_->sides(); ++side) {
        if (const auto own = layout_->spread().ownRow(side, litRow());
            own && layout_->diagram(side).rows()[*own].isArrow()) {
            arrows.push_back(diagram::shapeOf(*layout_, side, *own).path);
        }
    }
    return arrows;
}

std::optional<std::size_t> SpreadView::rowAt(QPointF point) const {
    return layout_ && !headAt(point) ? layout_->rowAt(point.y()) : std::nullopt;
}

std::optional<SpreadView::HeadSpot> SpreadView::headAt(QPointF point) const {
    if (!layout_) {
        return std::nullopt;
    }
    auto [section, top] = topHead();
    if (point.y() >= top + section->headHeight) {
        section = &layout_->sectionAt(point.y());
        top = section->top;
    }
    if (point.y() >= top + section->headHeight) {
        return std::nullopt;
    }
    const diagram::Head head = diagram::headOf(*layout_, *section);
    const diagram::Point at{point.x(), point.y() - top};
    HeadSpot spot{.phase = head.phase.width > 0 && head.phase.grown(2).contains(at),
                  .section = section,
                  .bottom = top + section->headHeight};
    for (const diagram::Card& card : head.cards) {
        if (card.box.contains(at)) {
            spot.side = card.side;
            spot.group = card.group;
        }
    }
    for (const diagram::LaneHeader& header : head.lanes) {
        spot.lane = !header.runs.empty() && header.box.contains(at) ? header.lane : spot.lane;
    }
    for (const diagram::IdleChip& chip : head.idle) {
        if (chip.box.contains(at)) {
            spot.group = chip.group;
            spot.idle = true;
        }
    }
    return spot;
}

SpreadView::HeadSpot SpreadView::laneNear(QPointF point) const {
    const std::vector<diagram::Column>& columns = layout_->sectionAt(point.y()).panels.front().columns;
    const auto nearest = std::ranges::min_element(
        columns, {}, [&](const diagram::Column& column) { return std::abs(layout_->xOf(0) + column.x - point.x()); });
    if (nearest == columns.end()) {
        return {};
    }
    return {.group = layout_->diagram(0).lanes()[nearest->lane].group, .lane = nearest->lane};
}

ScrollingView::Tip SpreadView::tipAt(QPointF point) const {
    if (const auto spot = headAt(point)) {
        const diagram::Diagram& shown = layout_->diagram(spot->side);
        if (spot->lane != diagram::noLane && shown.lanes().areClasses()) {
            const auto [name, purpose] = shown.purposesOf({&spot->lane, 1}).front();
            return {.text = name + '\n' + purpose, .beneath = spot->bottom};
        }
        const std::string name = spot->group ? diagram::oneLine(shown.lanes().groups()[*spot->group].name) : "";
        return {.text = spot->idle ? shown.narrator().catalog().text("diagram.idleTip", {{"process", name}}) : name,
                .beneath = spot->bottom};
    }
    const auto row = rowAt(point);
    for (std::size_t side = 0; row && side < layout_->sides(); ++side) {
        const diagram::Diagram& shown = layout_->diagram(side);
        if (const auto own = layout_->spread().ownRow(side, *row);
            own && diagram::shapeOf(*layout_, side, *own).label.contains({point.x(), point.y()})) {
            const trace::Method* method = shown.trace().methodOf(shown.rows()[*own].step);
            return {.text = method == nullptr ? std::string() : method->name};
        }
    }
    return {};
}

} // namespace launchscope::lanes
