#include "app/export/picture.h"

#include "app/render/diagram_painter.h"

#include <fmt/format.h>

#include <QPainter>

#include <cmath>

namespace launchscope::exporting {

using diagram::Font;
using diagram::RowRange;

namespace {

constexpr double sheetMargin = 28;
constexpr double titleLine = 28;
constexpr double legendSpace = 10;
constexpr double narrowestSheet = 760;
constexpr double slideShape = 9.0 / 16;
/// On a slide that holds more, labels would be smaller than 12 pixels of 1080.
constexpr double tallestSlide = 1260;
/// The width of a slide when there are several.
constexpr double usualSlide = 1440;
constexpr double widestUprightPage = 1150;

} // namespace

Picture::Picture(std::unique_ptr<Figure> figure, Options options)
    : figure_(std::move(figure)), options_(std::move(options)), palette_(&render::Palette::of(options_.theme)) {
    arrange(narrowestSheet);
    sheets_ = {allRows()};
    if (options_.format == Format::Pdf) {
        cutIntoPages();
    } else if (options_.paper != Paper::Slide || !fitOnOneSlide()) {
        if (options_.paper == Paper::Slide) {
            warnings_.push_back(options_.messages().text("export.noSlide"));
        }
        if (options_.format == Format::Png) {
            cutAt(pngLimit / pngScale, Breaks::AtPhases);
        }
    }
}

void Picture::arrange(double sheetWidth) {
    figure_->arrange(type_, sheetWidth - (2 * sheetMargin));
    const double besideTitle = type_.widthOf(figure_->subtitle() + " · 9999/9999", Font::Words);
    titleLines_ = type_.wrap(diagram::oneLine(options_.title), Font::Title, figure_->width() - besideTitle);
    legendHeight_ = legend().height();
}

bool Picture::fitOnOneSlide() {
    if (heightFor(allRows()) > tallestSlide) {
        return false;
    }
    // A multiple of 16, so that the height is whole too.
    const double width = 16 * std::ceil(std::max(sizeOf(0).width(), heightFor(allRows()) / slideShape) / 16);
    arrange(width);
    fixedHeight_ = width * slideShape;
    return true;
}

void Picture::cutIntoPages() {
    if (options_.paper == Paper::Slide) {
        page_ = QPageLayout(QPageSize(QSizeF(540, 960), QPageSize::Point, {}, QPageSize::ExactMatch),
                            QPageLayout::Landscape, {});
        if (!options_.phasePerPage && fitOnOneSlide()) {
            return;
        }
        arrange(usualSlide);
    } else {
        page_ =
            QPageLayout(QPageSize(options_.paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter),
                        sizeOf(0).width() <= widestUprightPage ? QPageLayout::Portrait : QPageLayout::Landscape, {});
    }
    const QSizeF paper = page_.fullRect(QPageLayout::Point).size();
    fixedHeight_ = sizeOf(0).width() * paper.height() / paper.width();
    cutAt(fixedHeight_, options_.phasePerPage ? Breaks::EveryPhase : Breaks::NearPhases);
}

void Picture::cutAt(double height, Breaks breaks) {
    sheets_ = split(figure_->bands(), breaks, [&](RowRange rows) { return std::ceil(heightFor(rows)) <= height; });
}

double Picture::titleHeight() const {
    return (titleLine * static_cast<double>(std::max<std::size_t>(titleLines_.size(), 1))) + 6;
}

double Picture::heightFor(RowRange rows) const {
    return (2 * sheetMargin) + titleHeight() + figure_->headerHeight() + figure_->blockTop(rows.end) -
           figure_->blockTop(rows.begin) + legendSpace + legendHeight_;
}

QSizeF Picture::sizeOf(std::size_t sheet) const {
    return {std::round(figure_->width() + (2 * sheetMargin)),
            fixedHeight_ > 0 ? fixedHeight_ : std::ceil(heightFor(sheets_[sheet]))};
}

render::Legend Picture::legend() const {
    return {figure_->marks(), text::Catalog::of(options_.language), type_, figure_->width()};
}

void Picture::paint(QPainter& painter, std::size_t sheet, const Progress& progress, double bottom) const {
    const RowRange rows = sheets_[sheet];
    const double top = figure_->blockTop(rows.begin);
    painter.save();
    // Whole pixels to the very edge, whatever the rounding of the device's size.
    painter.fillRect(QRectF(QPointF(), sizeOf(sheet)).adjusted(-1, -1, 1, 1), palette_->background);
    render::prepare(painter);
    painter.translate(sheetMargin, sheetMargin);
    paintTitle(painter, sheet);
    painter.translate(0, titleHeight());
    figure_->paintHeaders(painter, type_, *palette_);
    painter.translate(0, figure_->headerHeight() - top);

    constexpr std::size_t rowsBetweenReports = 2000;
    for (std::size_t row = rows.begin; row < rows.end && figure_->blockTop(row) - top < bottom;
         row += rowsBetweenReports) {
        if (progress && !progress(static_cast<double>(row) / static_cast<double>(allRows().end))) {
            painter.restore();
            throw Cancelled();
        }
        figure_->paintBody(painter, type_, *palette_,
                           {.begin = row, .end = std::min(row + rowsBetweenReports, rows.end)});
    }
    painter.translate(0, figure_->blockTop(rows.end) + legendSpace);
    legend().paint(painter, *palette_);
    painter.restore();
}

void Picture::paintTitle(QPainter& painter, std::size_t sheet) const {
    QPointF start(0, (titleLine / 2) - 2);
    const std::string subtitle =
        figure_->subtitle() + (sheets() > 1 ? fmt::format(" · {}/{}", sheet + 1, sheets()) : "");
    type_.draw(painter, start + QPointF(figure_->width() - type_.widthOf(subtitle, Font::Words) - 3, 2), subtitle,
               Font::Words, palette_->mutedText);
    for (const std::string& line : titleLines_) {
        type_.draw(painter, start, line, Font::Title, palette_->text);
        start.ry() += titleLine;
    }
}

} // namespace launchscope::exporting
