#pragma once

#include "app/lanes/scrolling_view.h"
#include "core/drawing/spread_painter.h"

namespace launchscope::lanes {

/// What the lane view and the compare view share: rows in sections, of which the topmost keeps its head in view.
/// Painting costs only the rows that are in view.
class SpreadView : public launchscope::lanes::ScrollingView {
    Q_OBJECT

public:
    explicit SpreadView(QQuickItem* parent = nullptr);
    ~SpreadView() override;
    Q_DISABLE_COPY_MOVE(SpreadView)

    /// Null while there is nothing to show.
    [[nodiscard]] const diagram::Layout* placed() const { return layout_.get(); }
    [[nodiscard]] qreal headerHeight() const override;
    [[nodiscard]] std::vector<diagram::Mark> marks() const override;
    bool zoomToFit() override;

protected:
    /// What lies at a point of a head.
    struct HeadSpot {
        std::size_t side = 0;
        std::optional<std::size_t> group;
        diagram::LaneId lane = diagram::noLane;
        bool idle = false;
        bool phase = false;
        const diagram::Section* section = nullptr;
        /// Of the head.
        qreal bottom = 0;
    };

    /// Nothing if there is nothing to show.
    [[nodiscard]] virtual std::optional<diagram::Spread> spread() const = 0;
    [[nodiscard]] virtual std::size_t litRow() const = 0;
    /// Those of the scenario step that the current row belongs to.
    [[nodiscard]] virtual diagram::RowRange rowsOfFlow() const = 0;
    [[nodiscard]] virtual std::optional<std::size_t> rowAt(QPointF point) const;
    /// Over the rows, and under the head that stays in view.
    virtual void paintOverRows(QPainter& /*painter*/) {}

    /// To be called before the diagrams go that the layout reads.
    void dropLayout() { layout_.reset(); }
    [[nodiscard]] std::optional<HeadSpot> headAt(QPointF point) const;
    /// The process whose lane is nearest to the point, on the first side.
    [[nodiscard]] HeadSpot laneNear(QPointF point) const;
    /// For a class's header, what the class is for; for a row's label, its method's whole name.
    [[nodiscard]] Tip tipAt(QPointF point) const override;

    void arrange(QSizeF room) override;
    [[nodiscard]] QSizeF extent() const override;
    void paintContent(QPainter& painter, drawing::Canvas& canvas) override;
    void revealCurrent() override;
    [[nodiscard]] std::vector<Path> currentArrows() const override;

private:
    /// The section at the top of the view, and where its head is drawn.
    [[nodiscard]] std::pair<const diagram::Section*, qreal> topHead() const;

    std::unique_ptr<diagram::Layout> layout_;
};

} // namespace launchscope::lanes
