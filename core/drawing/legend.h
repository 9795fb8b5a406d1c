#pragma once

#include "core/diagram/marks.h"
#include "core/drawing/canvas.h"
#include "core/text/catalog.h"

namespace launchscope::drawing {

/// A sample and a name for each mark, wrapped to a width.
class Legend {
public:
    Legend(std::span<const diagram::Mark> marks, const text::Catalog& catalog, const diagram::Measure& measure,
           double width);

    [[nodiscard]] double height() const;
    void draw(Canvas& canvas) const;

private:
    struct Entry {
        diagram::Mark mark;
        std::string name;
        /// The left end of its sample.
        Point start;
    };

    std::vector<Entry> entries_;
};

} // namespace launchscope::drawing
