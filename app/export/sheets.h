#pragma once

#include "app/export/exporter.h"
#include "app/render/typesetter.h"

#include <QPageLayout>

namespace launchscope::exporting {

/// Thrown from within an export when its Progress asks to stop.
struct Cancelled {};

/// What is drawn into picture files. A sheet is a page of a PDF, or a file in the other formats.
class Sheets {
public:
    /// A PNG has this many pixels to a unit, so that it stays sharp on a slide and on paper.
    static constexpr double pngScale = 2;
    /// The height in pixels from which a PNG is split. Many viewers and graphics cards stop here.
    static constexpr int pngLimit = 8192;

    /// Throws Error if there are no fonts.
    explicit Sheets(Options options);
    Q_DISABLE_COPY_MOVE(Sheets)
    virtual ~Sheets() = default;

    [[nodiscard]] virtual std::size_t sheets() const = 0;
    [[nodiscard]] virtual QSizeF sizeOf(std::size_t sheet) const = 0;
    [[nodiscard]] virtual QPageLayout page() const = 0;
    /// It may leave out what lies below `bottom`. Throws Cancelled.
    virtual void draw(drawing::Canvas& canvas, std::size_t sheet, const Progress& progress, double bottom) const = 0;

    [[nodiscard]] const Options& options() const { return options_; }
    [[nodiscard]] const render::Typesetter& typesetter() const { return type_; }
    [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

protected:
    void warn(std::string warning) { warnings_.push_back(std::move(warning)); }

private:
    render::Typesetter type_;
    Options options_;
    std::vector<std::string> warnings_;
};

/// 960 by 540 points.
QPageLayout slidePage();

} // namespace launchscope::exporting
