#pragma once

#include "app/lanes/scrolling_view.h"
#include "core/drawing/legend.h"

#include <QPointer>

namespace launchscope::lanes {

/// Names the lines and boxes that a view uses, in its language and colours. Give it a width; it wraps, and sets
/// its implicit height. Its background is transparent.
class LegendView : public QQuickPaintedItem {
    Q_OBJECT
    Q_PROPERTY(launchscope::lanes::ScrollingView* view READ view WRITE setView NOTIFY viewChanged)

public:
    explicit LegendView(QQuickItem* parent = nullptr);

    [[nodiscard]] ScrollingView* view() const { return view_; }
    void setView(ScrollingView* view);

    void paint(QPainter* painter) override;

signals:
    void viewChanged();

private:
    void refresh();
    [[nodiscard]] std::optional<drawing::Legend> legend() const;

    QPointer<ScrollingView> view_;
};

} // namespace launchscope::lanes
