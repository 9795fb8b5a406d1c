#pragma once

#include "core/diagram/rows.h"
#include "core/page/bundle.h"

namespace launchscope::page {

/// The selection's diagram at each width that the page has for its view, narrowest first: {width, blob}.
/// The script's Sheets describes a blob.
Json sheetsOf(const trace::Trace& trace, const diagram::Selection& selection, const diagram::Rows& rows,
              const diagram::Measure& measure, Bundle& bundle);

/// What `draw` draws within the box, as an svg element.
std::string svgOf(const diagram::Box& box, const std::function<void(drawing::Canvas&)>& draw);

} // namespace launchscope::page
