#include "app/export/font_check.h"

#include "app/render/palette.h"

#include <QFontMetrics>
#include <QRawFont>

namespace launchscope::exporting {

namespace {

QFont textFont() {
    QFont font;
    font.setFamilies(render::textFamilies());
    return font;
}

/// Each once, and only the first few.
QString lettersWithoutFont(const QString& text) {
    constexpr qsizetype mostShown = 12;
    const QFontMetrics metrics(textFont());
    QString missing;
    for (const char32_t letter : text.toUcs4()) {
        const QString spelt = QString::fromUcs4(&letter, 1);
        if (letter > 0x7F && QChar::isLetterOrNumber(letter) && missing.size() < mostShown &&
            !missing.contains(spelt) && !metrics.inFontUcs4(letter)) {
            missing += spelt;
        }
    }
    return missing;
}

} // namespace

std::vector<std::string> checkFonts(const Options& options) {
    const text::Catalog& messages = options.messages();
    // Qt lists generic families even then, and draws each of their letters as a box.
    const bool none = QRawFont::fromFont(textFont()).fontTable("cmap").isEmpty();
    if (options.format == Format::Svg) { // its reader's fonts draw it
        return none ? std::vector{messages.text("export.noFontsForSvg")} : std::vector<std::string>();
    }
    if (none) {
        throw Error(messages.text("export.noFonts"));
    }
    std::string text = options.title + text::Catalog::of(options.language).text("caption.reply");
    for (const auto& [step, note] : options.selection.notes) {
        text += note;
    }
    const QString missing = lettersWithoutFont(QString::fromStdString(text));
    if (missing.isEmpty()) {
        return {};
    }
    return {messages.text("export.missingLetters", {{"letters", missing.toStdString()}})};
}

} // namespace launchscope::exporting
