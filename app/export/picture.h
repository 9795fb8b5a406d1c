#pragma once

#include "app/export/figure.h"
#include "app/export/sheets.h"
#include "core/drawing/legend.h"

namespace launchscope::exporting {

/// A figure cut into sheets, each with the title, part of the figure and the legend.
class Picture final : public Sheets {
public:
    /// The greatest height of an SVG that the usual converters accept.
    static constexpr int svgLimit = 32767;

    Picture(std::unique_ptr<Figure> figure, Options given);

    [[nodiscard]] std::size_t sheets() const override { return sheets_.size(); }
    [[nodiscard]] QSizeF sizeOf(std::size_t sheet) const override;
    [[nodiscard]] QPageLayout page() const override { return page_; }
    void draw(drawing::Canvas& canvas, std::size_t sheet, const Progress& progress, double bottom) const override;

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

    std::unique_ptr<Figure> figure_;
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
};

} // namespace launchscope::exporting
