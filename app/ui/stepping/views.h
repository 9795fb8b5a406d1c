#pragma once

#include "core/diagram/selection.h"

#include <algorithm>

/// The window offers five views, numbered from 0: the three levels of detail, then the classes and the map.
namespace launchscope::ui {

inline constexpr int classesView = 3;
inline constexpr int mapView = 4;

inline int viewOf(const diagram::Selection& selection) {
    if (selection.lanes == diagram::LaneKind::Classes || selection.lanes == diagram::LaneKind::Map) {
        return selection.lanes == diagram::LaneKind::Classes ? classesView : mapView;
    }
    return static_cast<int>(selection.detail);
}

inline diagram::Selection inView(diagram::Selection selection, int view) {
    using enum diagram::LaneKind;
    selection.lanes = view == classesView ? Classes : (view == mapView ? Map : OfLevel);
    selection.detail = static_cast<trace::Detail>(std::clamp(view, 0, static_cast<int>(trace::Detail::Calls)));
    selection.detail = selection.level();
    return selection;
}

} // namespace launchscope::ui
