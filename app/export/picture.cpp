#include "app/export/picture.h"

#include <fmt/format.h>

#include <cmath>
#include <limits>

namespace launchscope::exporting {

using diagram::Font;
using drawing::Breaks;
using drawing::Grouping;

namespace {

constexpr double sheetMargin = 20;
/// Printers cannot reach the edge of the paper.
constexpr double paperMargin = 18;
constexpr double titleLine = 28;
constexpr std::size_t mostTitleLines = 3;
constexpr double legendSpace = 4;
constexpr double narrowestSheet = 760;
/// A wider one could not be read on a screen without scrolling sideways, so a phase that needs more is cut.
constexpr double widestSheet = 1760;
constexpr double slideShape = 9.0 / 16;
/// On a slide that holds more, labels would be smaller than 12 pixels of 1080.
constexpr double tallestSlide = 1260;
constexpr double unlimited = std::numeric_limits<double>::infinity();

/// A PDF has this many points to a unit or more, at which its smallest type has a little over 8 points.
constexpr double leastScale = 8.05 / std::ranges::min(diagram::faces, {}, &diagram::Face::pixels).pixels;

} // namespace

Picture::Picture(std::unique_ptr<Figure> figure, Options given)
    : Sheets(std::move(given)), figure_(std::move(figure)), subtitle_(figure_->subtitle()), marks_(figure_->marks()) {
    if (options().format == Format::Pdf) {
        cutIntoPages();
    } else if (options().paper != Paper::Slide || !fitOnOneSlide()) {
        if (options().paper == Paper::Slide) {
            warn(options().messages().text("export.noSlide"));
        }
        arrangeFreely();
    }
}

double Picture::idealSheetWidth(double widest) const {
    return std::ceil(figure_->idealWidth(typesetter(), widest - (2 * sheetMargin))) + (2 * sheetMargin);
}

void Picture::arrange(double sheetWidth, double sheetHeight, Breaks breaks) {
    width_ = sheetWidth - (2 * sheetMargin);
    const std::string title = diagram::oneLine(options().title);
    const double besideTitle = typesetter().widthOf(subtitle_ + " · 999/999", Font::Words) + diagram::size::margin;
    subtitleBeneath_ = typesetter().widthOf(title, Font::Title) + besideTitle > width_;
    titleLines_ = typesetter().wrapAtMost(title, Font::Title, width_, mostTitleLines);
    legend_.emplace(marks_, text::Catalog::of(options().language), typesetter(), width_);
    const double room = std::floor(sheetHeight - frameHeight());
    sheets_.clear();
    strips_.clear();
    strips_ = figure_->arrange(typesetter(), width_, room);
    sheets_ = drawing::cutIntoSheets(strips_, room, breaks);
}

void Picture::arrangeFreely() {
    const bool isPng = options().format == Format::Png;
    const double svgHeight = options().split ? svgLimit : unlimited;
    arrange(std::max(narrowestSheet, idealSheetWidth(widestSheet)), isPng ? pngLimit / pngScale : svgHeight,
            Breaks::AtPhases);
    if (sizeOf(0).height() > svgLimit) {
        warn(options().messages().text("export.tallSvg", {{"limit", std::to_string(svgLimit)}}));
    }
}

bool Picture::fitOnOneSlide() {
    const auto fitsIn = [&](double width) {
        arrange(width, width * slideShape, Breaks::AtPhases);
        fixedHeight_ = sheets() == 1 ? width * slideShape : 0;
        return sheets() == 1;
    };
    // Widths are multiples of 16, so that the height is whole too.
    constexpr int widest = static_cast<int>(tallestSlide / slideShape);
    if (!fitsIn(widest)) {
        return false;
    }
    int width = 960;
    while (!fitsIn(width)) {
        width += 80;
    }
    return true;
}

void Picture::cutIntoPages() {
    if (options().paper == Paper::Slide) {
        page_ = slidePage();
    } else {
        page_ = QPageLayout(QPageSize(options().paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter),
                            QPageLayout::Portrait, {paperMargin, paperMargin, paperMargin, paperMargin});
    }
    const auto widestOnPage = [&] { return std::floor(page_.paintRect(QPageLayout::Point).width() / leastScale); };
    const double ideal = idealSheetWidth(widestSheet);
    // A label on two lines is a smaller price than a page on its side.
    constexpr double squeezable = 1.45;
    if (ideal > squeezable * widestOnPage()) {
        page_.setOrientation(QPageLayout::Landscape);
    }
    const QSizeF paper = page_.paintRect(QPageLayout::Point).size();
    const auto arrangeIn = [&](double width) {
        fixedHeight_ = std::floor(width * paper.height() / paper.width());
        arrange(width, fixedHeight_, options().phasePerPage ? Breaks::EveryPhase : Breaks::NearPhases);
    };
    // What needs less than the page has larger type, unless that would take more pages.
    arrangeIn(widestOnPage());
    if (const double snug = std::max(ideal, 0.7 * widestOnPage()); snug < widestOnPage()) {
        const std::size_t fewest = sheets();
        arrangeIn(std::floor(snug));
        if (sheets() > fewest) {
            arrangeIn(widestOnPage());
        }
    }
}

double Picture::titleHeight() const {
    const std::size_t lines = std::max<std::size_t>(titleLines_.size() + (subtitleBeneath_ ? 1 : 0), 1);
    return (titleLine * static_cast<double>(lines)) + 2;
}

double Picture::frameHeight() const {
    return (2 * sheetMargin) + titleHeight() + legendSpace + legend_->height();
}

QSizeF Picture::sizeOf(std::size_t sheet) const {
    double height = frameHeight();
    for (const drawing::Piece& piece : sheets_[sheet]) {
        height += piece.height();
    }
    return {width_ + (2 * sheetMargin), fixedHeight_ > 0 ? fixedHeight_ : std::ceil(height)};
}

void Picture::draw(drawing::Canvas& canvas, std::size_t sheet, const Progress& progress, double bottom) const {
    const QSizeF size = sizeOf(sheet);
    // Whole pixels to the very edge, whatever the rounding of the device's size.
    canvas.fillBox(diagram::Box{.width = size.width(), .height = size.height()}.grown(1), {drawing::Ink::Paper});
    const Grouping page(canvas, {.offset = {sheetMargin, sheetMargin}});
    drawTitle(canvas, sheet);
    double y = titleHeight();
    const auto report = [&](double height) {
        const double done = (static_cast<double>(sheet) + (height / size.height())) / static_cast<double>(sheets());
        if (progress && !progress(done)) {
            throw Cancelled();
        }
    };
    for (const drawing::Piece& piece : sheets_[sheet]) {
        const double shift = y + piece.strip->repeatedAt(piece.top) - piece.top;
        const Grouping placed(canvas, {.offset = {0, shift}});
        if (y < bottom) {
            piece.strip->draw(canvas, piece.top, std::min(piece.bottom, bottom - shift),
                              [&](double reached) { report(reached + shift); });
        }
        y += piece.height();
    }
    const Grouping placed(canvas, {.offset = {0, y + legendSpace}});
    legend_->draw(canvas);
}

void Picture::drawTitle(drawing::Canvas& canvas, std::size_t sheet) const {
    diagram::Point start{0, (titleLine / 2) - 2};
    const std::string subtitle = typesetter().wrapAtMost(
        subtitle_ + (sheets() > 1 ? fmt::format(" · {}/{}", sheet + 1, sheets()) : ""), Font::Words, width_, 1)[0];
    const diagram::Point subtitleStart =
        subtitleBeneath_ ? diagram::Point{0, start.y + (titleLine * static_cast<double>(titleLines_.size()))}
                         : diagram::Point{width_ - typesetter().widthOf(subtitle, Font::Words), start.y + 2};
    canvas.text({.text = subtitle, .font = Font::Words, .start = subtitleStart}, {drawing::Ink::Muted});
    for (const std::string& line : titleLines_) {
        canvas.text({.text = line, .font = Font::Title, .start = start}, {drawing::Ink::Text});
        start.y += titleLine;
    }
}

} // namespace launchscope::exporting
