#pragma once

#include "app/lanes/lane_view.h"

#include <QPointer>

namespace launchscope::lanes {

/// A lane view's whole diagram in miniature, with the part that is in view. Pressing or dragging scrolls there.
/// It looks at no more rows than it has pixels.
class OverviewStrip : public QQuickPaintedItem {
    Q_OBJECT
    Q_PROPERTY(launchscope::lanes::LaneView* view READ view WRITE setView NOTIFY viewChanged)

public:
    explicit OverviewStrip(QQuickItem* parent = nullptr);

    [[nodiscard]] LaneView* view() const { return view_; }
    void setView(LaneView* view);

    void paint(QPainter* painter) override;

signals:
    void viewChanged();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    struct Dash {
        QRectF box;
        QColor colour;
    };

    void forgetDashes();
    [[nodiscard]] std::vector<Dash> dashesOf(const diagram::Layout& layout) const;

    QPointer<LaneView> view_;
    /// Top first. They are kept between frames, because in a long diagram each is a search through cold memory.
    std::vector<Dash> dashes_;
};

} // namespace launchscope::lanes
