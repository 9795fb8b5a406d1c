#include "app/render/typesetter.h"

#include "app/render/palette.h"

#include <QFontMetricsF>
#include <QTextLayout>

#include <algorithm>

namespace launchscope::render {

namespace {

QString toQt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

QFont wordsFace(int pixels, QFont::Weight weight) {
    QFont font;
    font.setFamilies(textFamilies());
    font.setPixelSize(pixels);
    font.setWeight(weight);
    // Hinted widths would not scale with the zoom, and coloured fringes would be baked into exported pictures.
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return font;
}

QFont codeFace(int pixels, QFont::Weight weight) {
    QFont font = wordsFace(pixels, weight);
    font.setFamilies(codeFamilies());
    font.setStyleHint(QFont::Monospace);
    // Without shaping there are no ligatures, which would turn "--" or "__" into other signs.
    font.setStyleStrategy(static_cast<QFont::StyleStrategy>(font.styleStrategy() | QFont::PreferNoShaping));
    return font;
}

} // namespace

Typesetter::Typesetter() {
    for (const diagram::Face& face : diagram::faces) {
        faces_.push_back((face.code ? codeFace : wordsFace)(face.pixels, face.bold ? QFont::Bold : QFont::Normal));
    }
}

double Typesetter::widthOf(std::string_view text, diagram::Font font) const {
    // Most labels are identifiers, and in a fixed-pitch font counting their letters is far cheaper than shaping them.
    const auto isPlain = [](char letter) { return letter >= ' ' && letter <= '~'; };
    if (diagram::faces.at(static_cast<std::size_t>(font)).code && std::ranges::all_of(text, isPlain)) {
        if (const double pitch = shapedWidthOf("W", font); pitch == shapedWidthOf("i", font)) {
            return pitch * static_cast<double>(text.size());
        }
    }
    return shapedWidthOf(text, font);
}

double Typesetter::shapedWidthOf(std::string_view text, diagram::Font font) const {
    constexpr std::size_t mostRemembered = 20'000;
    if (widths_.size() == mostRemembered) {
        widths_.clear();
    }
    const auto [entry, isNew] = widths_.try_emplace({font, std::string(text)});
    if (isNew) {
        entry->second = QFontMetricsF(faceOf(font)).horizontalAdvance(toQt(text));
    }
    return entry->second;
}

std::string Typesetter::elide(std::string_view text, diagram::Font font, double width) const {
    return QFontMetricsF(faceOf(font)).elidedText(toQt(text), Qt::ElideRight, width).toStdString();
}

std::vector<std::string> Typesetter::wrap(std::string_view text, diagram::Font font, double width) const {
    std::vector<std::string> lines;
    if (text.empty()) {
        return lines;
    }
    const QString whole = toQt(text);
    QTextLayout layout(whole, faceOf(font));
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    layout.setTextOption(option);
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        lines.push_back(whole.mid(line.textStart(), line.textLength()).trimmed().toStdString());
    }
    layout.endLayout();
    return lines;
}

} // namespace launchscope::render
