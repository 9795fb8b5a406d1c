#pragma once

#include "app/lanes/compare_view.h"
#include "app/lanes/legend_view.h"
#include "app/lanes/map_view.h"
#include "app/lanes/overview_strip.h"

/// Gives the views of app/lanes their names in QML.
namespace launchscope::ui {

struct ScrollingViewType {
    Q_GADGET
    QML_FOREIGN(launchscope::lanes::ScrollingView)
    QML_NAMED_ELEMENT(ScrollingView)
    QML_UNCREATABLE("It is abstract")
};

struct SpreadViewType {
    Q_GADGET
    QML_FOREIGN(launchscope::lanes::SpreadView)
    QML_ANONYMOUS
};

struct MapViewType {
    Q_GADGET
    QML_FOREIGN(launchscope::lanes::MapView)
    QML_NAMED_ELEMENT(MapView)
};

struct LaneViewType {
    Q_GADGET
    QML_FOREIGN(launchscope::lanes::LaneView)
    QML_NAMED_ELEMENT(LaneView)
};

struct LegendViewType {
    Q_GADGET
    QML_FOREIGN(launchscope::lanes::LegendView)
    QML_NAMED_ELEMENT(LegendView)
};

struct OverviewStripType {
    Q_GADGET
    QML_FOREIGN(launchscope::lanes::OverviewStrip)
    QML_NAMED_ELEMENT(OverviewStrip)
};

struct CompareViewType {
    Q_GADGET
    QML_FOREIGN(launchscope::lanes::CompareView)
    QML_NAMED_ELEMENT(CompareView)
};

} // namespace launchscope::ui
