#pragma once

#include "core/diagram/flow_map.h"
#include "core/export/plantuml.h"

#include <span>

/// Maps in the languages of other tools, which lay them out in their own way.
namespace launchscope::exporting {

struct NotedMap {
    diagram::FlowMap map;
    std::vector<diagram::MapNote> notes;
};

/// A component diagram, with a frame for each map.
std::string plantUmlOf(std::span<const NotedMap> maps, std::string_view title, const text::Catalog& catalog,
                       const PlantUmlColours& colours);
/// A flowchart, with a subgraph for each map. `theme` is one of Mermaid's own, or empty.
std::string mermaidOf(std::span<const NotedMap> maps, std::string_view title, const text::Catalog& catalog,
                      std::string_view theme);

} // namespace launchscope::exporting
