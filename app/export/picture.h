#pragma once

#include "app/export/figure.h"
#include "app/render/legend.h"
#include "core/export/parts.h"

#include <QPageLayout>

namespace launchscope::exporting {

/// Thrown from within an export when its Progress asks to stop.
struct Cancelled {};

/// A figure cut into sheets, each with the title, the lanes' headers, some rows and the legend. A sheet is a page of a
/// PDF, or a file in the other formats.
class Picture {
public:
    /// A PNG has this many pixels to a unit, so that it stays sharp on a slide and on paper.
    static constexpr double pngScale = 2;
    /// The height in pixels from which a PNG is split. Many viewers and graphics cards stop here.
    static constexpr int pngLimit = 8192;

    Picture(std::unique_ptr<Figure> figure, Options options);

    [[nodiscard]] std::size_t sheets() const { return sheets_.size(); }
    [[nodiscard]] QSizeF sizeOf(std::size_t sheet) const;
    [[nodiscard]] const QPageLayout& page() const { return page_; }
    [[nodiscard]] const Options& options() const { return options_; }
    [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

    /// Leaves out the rows below `bottom`. Throws Cancelled.
    void paint(QPainter& painter, std::size_t sheet, const Progress& progress, double bottom) const;

private:
    void arrange(double sheetWidth);
    [[nodiscard]] bool fitOnOneSlide();
    void cutIntoPages();
    void cutAt(double height, Breaks breaks);
    [[nodiscard]] diagram::RowRange allRows() const { return {.begin = 0, .end = figure_->bands().back().rows.end}; }
    [[nodiscard]] double heightFor(diagram::RowRange rows) const;
    [[nodiscard]] double titleHeight() const;
    [[nodiscard]] render::Legend legend() const;
    void paintTitle(QPainter& painter, std::size_t sheet) const;

    render::Typesetter type_;
    std::unique_ptr<Figure> figure_;
    Options options_;
    const render::Palette* palette_;
    std::vector<std::string> titleLines_;
    double legendHeight_ = 0;
    /// Zero if each sheet is as high as its rows need.
    double fixedHeight_ = 0;
    QPageLayout page_;
    std::vector<diagram::RowRange> sheets_;
    std::vector<std::string> warnings_;
};

} // namespace launchscope::exporting
