#include "app/export/picture_files.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>

namespace launchscope::exporting {

namespace {

/// Qt names only the font that it drew with. A reader's machine may lack that, and would then fall back on a serif.
QString withFallbackFonts(QString svg) {
    const QString chinese = QStringLiteral("'WenQuanYi Micro Hei', 'PingFang SC', 'Microsoft YaHei'");
    const QString code = render::codeFamilies().first();
    const QString words = render::textFamilies().first();
    const auto attribute = [](const QString& families) { return QStringLiteral("font-family=\"%1\"").arg(families); };
    svg.replace(attribute(code), attribute(QStringLiteral("'%1', Menlo, Consolas, %2, monospace").arg(code, chinese)));
    svg.replace(attribute(words),
                attribute(QStringLiteral("%1, 'Segoe UI', Helvetica, Arial, %2, sans-serif").arg(words, chinese)));
    return svg;
}

/// Qt opens a group with every attribute at each change of pen or font. Most stay empty, and text repeats its font.
QString withoutRepetition(QString svg) {
    static const QRegularExpression empty(QStringLiteral("<g [^<>]*>\\s*</g>\\s*"));
    static const QRegularExpression groupFont(QStringLiteral("\nfont-family=[^<>]*(?=>)"));
    return svg.remove(empty).remove(groupFont);
}

} // namespace

std::string svgOf(const Picture& picture, std::size_t sheet, const Progress& progress) {
    const QSizeF size = picture.sizeOf(sheet);
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(96);
    generator.setSize(size.toSize());
    generator.setViewBox(QRectF(QPointF(), size));
    {
        QPainter painter(&generator);
        picture.paint(painter, sheet, progress, size.height());
    }
    // Whether Qt escapes a title depends on its version, so the title is put in here, in place of Qt's own words.
    static const QRegularExpression about(QStringLiteral("<title>.*?</title>\\s*<desc>.*?</desc>"));
    QString svg = withFallbackFonts(withoutRepetition(QString::fromUtf8(buffer.data())));
    if (const QRegularExpressionMatch found = about.match(svg); found.hasMatch()) {
        const QString title = QString::fromStdString(diagram::oneLine(picture.options().title)).toHtmlEscaped();
        svg.replace(
            found.capturedStart(), found.capturedLength(),
            QStringLiteral("<title>%1</title>\n<style type=\"text/css\">text { font-variant-ligatures: none }</style>")
                .arg(title));
    }
    return svg.toStdString();
}

QImage imageOf(const Picture& picture, std::size_t sheet, double scale, int mostPixelsHigh, const Progress& progress) {
    const QSizeF size = picture.sizeOf(sheet) * scale;
    QImage image(qRound(size.width()), qRound(std::min<double>(size.height(), mostPixelsHigh)), QImage::Format_RGB32);
    if (image.isNull()) {
        throw Error(picture.options().messages().text("export.tooLarge"));
    }
    QPainter painter(&image);
    painter.scale(scale, scale);
    picture.paint(painter, sheet, progress, image.height() / scale);
    painter.end();
    return image;
}

std::string pngOf(const Picture& picture, std::size_t sheet, const Progress& progress) {
    // Qt's raster engine draws nothing beyond 32,767 pixels, so a picture with very many lanes is scaled down.
    const double scale = std::min(Picture::pngScale, 32000 / picture.sizeOf(sheet).width());
    QImage image = imageOf(picture, sheet, scale, Picture::pngLimit, progress);
    const int dotsPerMetre = qRound(96 * scale / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    QBuffer buffer;
    if (!image.save(&buffer, "PNG")) {
        throw Error(picture.options().messages().text("export.tooLarge"));
    }
    return buffer.data().toStdString();
}

std::string pdfOf(const Picture& picture, const Progress& progress) {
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
        picture.paint(painter, sheet, progress, picture.sizeOf(sheet).height());
    }
    painter.end();
    return buffer.data().toStdString();
}

} // namespace launchscope::exporting
