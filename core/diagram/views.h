#pragma once

#include "core/diagram/selection.h"

#include <algorithm>
#include <array>
#include <string_view>

/// The window and the page offer five views, numbered from 0: the three levels of detail, then the classes and the map.
namespace launchscope::diagram {

inline constexpr int classesView = 3;
inline constexpr int mapView = 4;
inline constexpr auto viewNames = std::to_array<std::string_view>({"overview", "threads", "calls", "classes", "map"});

inline std::string_view nameOfView(int view) {
    return viewNames.at(static_cast<std::size_t>(view));
}

/// Of its title in the catalogue.
inline std::string keyOfView(int view) {
    return std::string(view < classesView ? "diagram.detail." : "diagram.lanes.").append(nameOfView(view));
}

inline int viewOf(const Selection& selection) {
    if (selection.lanes == LaneKind::Classes || selection.lanes == LaneKind::Map) {
        return selection.lanes == LaneKind::Classes ? classesView : mapView;
    }
    return static_cast<int>(selection.detail);
}

inline Selection inView(Selection selection, int view) {
    using enum LaneKind;
    selection.lanes = view == classesView ? Classes : (view == mapView ? Map : OfLevel);
    selection.detail = static_cast<trace::Detail>(std::clamp(view, 0, static_cast<int>(trace::Detail::Calls)));
    selection.detail = selection.level();
    return selection;
}

} // namespace launchscope::diagram
