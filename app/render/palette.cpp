#include "app/render/palette.h"

namespace launchscope::render {

const Palette& Palette::of(Theme theme) {
    static const Palette light{
        .background = 0xffffff,
        .surface = 0xf3f5f8,
        .border = 0xd5dae2,
        .text = 0x1b2230,
        .mutedText = 0x5a6475,
        .accent = 0x2457e0,
        .onAccent = 0xffffff,
        .danger = 0xb9302a,
        .decision = 0x8a6100,
        .binder = 0x24344f,
        .socket = 0xb05a00,
        .fork = 0x0b7a5c,
        .message = 0x8347a8,
        .hues = {0x5f6b7d, 0x2f6ba8, 0x9a6612, 0x27795a, 0x8552a3, 0x1c7686, 0xad4a62, 0x6b7020}};
    static const Palette dark{.background = 0x14181f,
                              .surface = 0x1e242e,
                              .border = 0x353e4d,
                              .text = 0xe7ebf2,
                              .mutedText = 0x9ca7b8,
                              .accent = 0x7ea6ff,
                              .onAccent = 0x0d1424,
                              .danger = 0xff8a80,
                              .decision = 0xe8c15c,
                              .binder = 0xc9d6ec,
                              .socket = 0xf2a654,
                              .fork = 0x58cfa6,
                              .message = 0xc9a0ea,
                              .hues = {0x9fabbd, 0x7ab2e8, 0xdcb064, 0x6cc4a0, 0xc29ddd, 0x68c1d1, 0xe797aa, 0xb7bd6a}};
    static const Palette greyscale{
        .background = 0xffffff,
        .surface = 0xf2f2f2,
        .border = 0xc4c4c4,
        .text = Qt::black,
        .mutedText = 0x505050,
        .accent = Qt::black,
        .onAccent = 0xffffff,
        .danger = Qt::black,
        .decision = 0x303030,
        .binder = Qt::black,
        .socket = Qt::black,
        .fork = Qt::black,
        .message = Qt::black,
        .hues = {0x404040, 0x404040, 0x404040, 0x404040, 0x404040, 0x404040, 0x404040, 0x404040}};
    switch (theme) {
    case Theme::Dark:
        return dark;
    case Theme::Greyscale:
        return greyscale;
    default:
        return light;
    }
}

QColor Palette::colourOf(drawing::Colour colour) const {
    // In the order of drawing::Ink, after None.
    static constexpr std::array inks{&Palette::background, &Palette::surface, &Palette::border,   &Palette::text,
                                     &Palette::mutedText,  &Palette::accent,  &Palette::onAccent, &Palette::danger,
                                     &Palette::decision,   &Palette::binder,  &Palette::socket,   &Palette::fork,
                                     &Palette::message};
    static_assert(inks.size() + 1 == static_cast<std::size_t>(drawing::Ink::Slate));
    if (colour.ink == drawing::Ink::None) {
        return {};
    }
    const std::size_t ink = static_cast<std::size_t>(colour.ink) - 1;
    return tint(ink < inks.size() ? this->*inks.at(ink) : hues.at(ink - inks.size()), strengthOf(colour.wash));
}

QColor Palette::tint(const QColor& colour, double strength) const {
    const auto mix = [&](int under, int over) { return qRound(under + ((over - under) * strength)); };
    return {mix(background.red(), colour.red()), mix(background.green(), colour.green()),
            mix(background.blue(), colour.blue())};
}

QStringList textFamilies() {
    return {QStringLiteral("Inter"), QStringLiteral("WenQuanYi Micro Hei")};
}

QStringList codeFamilies() {
    return {QStringLiteral("JetBrains Mono"), QStringLiteral("WenQuanYi Micro Hei")};
}

} // namespace launchscope::render
