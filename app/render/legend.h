#pragma once

#include "app/render/palette.h"
#include "app/render/typesetter.h"
#include "core/diagram/marks.h"
#include "core/text/catalog.h"

#include <span>

namespace launchscope::render {

/// A sample and a name for each mark, wrapped to a width. The typesetter must outlive it.
class Legend {
public:
    Legend(std::span<const diagram::Mark> marks, const text::Catalog& catalog, const Typesetter& type, double width);

    [[nodiscard]] double height() const;
    void paint(QPainter& painter, const Palette& palette) const;

private:
    struct Entry {
        diagram::Mark mark;
        std::string name;
        /// The left end of its sample.
        QPointF start;
    };

    const Typesetter* type_;
    std::vector<Entry> entries_;
};

} // namespace launchscope::render
