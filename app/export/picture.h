#pragma once

#include "app/export/figure.h"
#include "app/render/typesetter.h"
#include "core/drawing/legend.h"

#include <QPageLayout>

namespace launchscope::exporting {

/// Thrown from within an export when its Progress asks to stop.
struct Cancelled {};

/// A figure cut into sheets, each with the title, part of the figure and the legend. A sheet is a page of a PDF, or a
/// file in the other formats.
class Picture {
public:
    /// A PNG has this many pixels to a unit, so that it stays sharp on a slide and on paper.
    static constexpr double pngScale = 2;
    /// The height in pixels from which a PNG is split. Many viewers and graphics cards stop here.
    static constexpr int pngLimit = 8192;
    /// The greatest height of an SVG that the usual converters accept.
    static constexpr int svgLimit = 32767;

    Picture(std::unique_ptr<Figure> figure, Options options);

    [[nodiscard]] std::size_t sheets() const { return sheets_.size(); }
    [[nodiscard]] QSizeF sizeOf(std::size_t sheet) const;
    [[nodiscard]] const QPageLayout& page() const { return page_; }
    [[nodiscard]] const Options& options() const { return options_; }
    [[nodiscard]] const render::Typesetter& typesetter() const { return type_; }
    [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

    /// It may leave out what lies below `bottom`. Throws Cancelled.
    void draw(drawing::Canvas& canvas, std::size_t sheet, const Progress& progress, double bottom) const;

private:
    /// `sheetHeight` is the most that a sheet may have.
    void arrange(double sheetWidth, double sheetHeight, drawing::Breaks breaks);
    void arrangeFreely();
    [[nodiscard]] bool fitOnOneSlide();
    void cutIntoPages();
    [[nodiscard]] double idealSheetWidth(double widest) const;
    [[nodiscard]] double titleHeight() const;
    /// Of all that a sheet has besides the figure.
    [[nodiscard]] double frameHeight() const;
    void drawTitle(drawing::Canvas& canvas, std::size_t sheet) const;

    render::Typesetter type_;
    std::unique_ptr<Figure> figure_;
    Options options_;
    std::string subtitle_;
    std::vector<diagram::Mark> marks_;
    double width_ = 0;
    std::vector<std::string> titleLines_;
    /// It has a line of its own, as the title leaves it no room.
    bool subtitleBeneath_ = false;
    std::optional<drawing::Legend> legend_;
    /// Zero if each sheet is as high as its content needs.
    double fixedHeight_ = 0;
    QPageLayout page_;
    drawing::Strips strips_;
    std::vector<drawing::Sheet> sheets_;
    std::vector<std::string> warnings_;
};

} // namespace launchscope::exporting
