#pragma once

#include "app/lanes/lane_view.h"
#include "app/render/legend.h"

#include <QPointer>

namespace launchscope::lanes {

/// Names the lines and boxes that a lane view uses, in its language and colours. Give it a width; it wraps, and sets
/// its implicit height. Its background is transparent.
class LegendView : public QQuickPaintedItem {
    Q_OBJECT
    Q_PROPERTY(launchscope::lanes::LaneView* view READ view WRITE setView NOTIFY viewChanged)

public:
    explicit LegendView(QQuickItem* parent = nullptr);

    [[nodiscard]] LaneView* view() const { return view_; }
    void setView(LaneView* view);

    void paint(QPainter* painter) override;

signals:
    void viewChanged();

private:
    void refresh();
    [[nodiscard]] std::optional<render::Legend> legend() const;

    QPointer<LaneView> view_;
};

} // namespace launchscope::lanes
