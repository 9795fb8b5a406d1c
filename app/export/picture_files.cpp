#include "app/export/picture_files.h"

#include "app/render/painter_canvas.h"
#include "core/export/svg.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace launchscope::exporting {

namespace {

void paintSheet(QPainter& painter, const Sheets& picture, std::size_t sheet, const Progress& progress, double bottom) {
    render::PainterCanvas canvas(painter, picture.typesetter(), render::Palette::of(picture.options().theme));
    picture.draw(canvas, sheet, progress, bottom);
}

} // namespace

void writeSvg(std::ostream& out, const Sheets& picture, std::size_t sheet, const Progress& progress) {
    const QSizeF size = picture.sizeOf(sheet);
    const render::Palette& palette = render::Palette::of(picture.options().theme);
    SvgCanvas canvas(out, size.width(), size.height(), picture.options().title,
                     [&](drawing::Colour colour) { return palette.colourOf(colour).name().toStdString(); });
    picture.draw(canvas, sheet, progress, size.height());
    canvas.finish();
}

QImage imageOf(const Sheets& picture, std::size_t sheet, double scale, int mostPixelsHigh, const Progress& progress) {
    const QSizeF size = picture.sizeOf(sheet) * scale;
    QImage image(qRound(size.width()), qRound(std::min<double>(size.height(), mostPixelsHigh)), QImage::Format_RGB32);
    if (image.isNull()) {
        throw Error(picture.options().messages().text("export.tooLarge"));
    }
    QPainter painter(&image);
    painter.scale(scale, scale);
    paintSheet(painter, picture, sheet, progress, image.height() / scale);
    painter.end();
    return image;
}

std::string pngOf(const Sheets& picture, std::size_t sheet, const Progress& progress) {
    QImage image = imageOf(picture, sheet, Sheets::pngScale, Sheets::pngLimit, progress);
    const int dotsPerMetre = qRound(96 * Sheets::pngScale / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    QBuffer buffer;
    if (!image.save(&buffer, "PNG")) {
        throw Error(picture.options().messages().text("export.tooLarge"));
    }
    return buffer.data().toStdString();
}

std::string pdfOf(const Sheets& picture, const Progress& progress) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(QString::fromStdString(diagram::oneLine(picture.options().title)));
    writer.setCreator(QStringLiteral("launchscope"));
    writer.setPageLayout(picture.page());
    QPainter painter(&writer);
    const double scale = writer.width() / picture.sizeOf(0).width();
    painter.scale(scale, scale);
    for (std::size_t sheet = 0; sheet < picture.sheets(); ++sheet) {
        if (sheet > 0) {
            writer.newPage();
        }
        // The paper's colour goes on into the margins.
        const double margin = picture.sizeOf(sheet).width() / 10;
        painter.fillRect(QRectF(QPointF(), picture.sizeOf(sheet)).adjusted(-margin, -margin, margin, margin),
                         render::Palette::of(picture.options().theme).background);
        paintSheet(painter, picture, sheet, progress, picture.sizeOf(sheet).height());
    }
    painter.end();
    return buffer.data().toStdString();
}

} // namespace launchscope::exporting
