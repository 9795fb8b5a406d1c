#include "core/page/bundle.h"

#include "core/export/svg.h"
#include "core/resources/resources.h"

#include <zlib.h>

#include <new>

namespace launchscope::page {

namespace {

std::string compactly(const Json& value) {
    return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::string base64Of(std::span<const Bytef> bytes) {
    constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string text;
    unsigned bits = 0;
    unsigned held = 0;
    for (const Bytef byte : bytes) {
        bits = (bits << 8U) | byte;
        for (held += 8; held >= 6; held -= 6) {
            text += digits[(bits >> (held - 6)) & 63U];
        }
    }
    return held == 0 ? text : text + digits[(bits << (6 - held)) & 63U]; // atob needs no padding
}

std::string coloursOf(const Look& look, bool dark) {
    std::string rule = dark ? ":root.dark{" : ":root{";
    for (const drawing::Colour colour : exporting::allColours()) {
        rule += fmt::format("--{}:{};", exporting::classOf(colour), look.colourOf(colour, dark));
    }
    return rule + "}\n";
}

std::string pagePart(std::string_view name, std::string_view ending) {
    return std::string(resources::find(fmt::format("page/{}.{}", name, ending)).value_or(""));
}

Json wordsOfPage(text::Language language) {
    constexpr std::string_view prefix = "page.";
    Json words;
    for (const auto& [key, text] : text::Catalog::of(language).entries()) {
        if (key.starts_with(prefix)) {
            words[key.substr(prefix.size())] = text;
        }
    }
    return words;
}

} // namespace

std::size_t Bundle::pack(const Json& piece) {
    const std::string text = compactly(piece);
    const std::vector<Bytef> plain(text.begin(), text.end());
    uLongf size = compressBound(static_cast<uLong>(plain.size()));
    std::vector<Bytef> packed(size);
    if (compress(packed.data(), &size, plain.data(), static_cast<uLong>(plain.size())) != Z_OK) {
        throw std::bad_alloc(); // the only way in which it can fail
    }
    blobs_.push_back(base64Of(std::span(packed).first(size)));
    return blobs_.size() - 1;
}

std::string Bundle::finish(std::string_view kind, const text::Words& title, Json data, const Look& look) && {
    data["title"] = inEachLanguage([&](text::Language language) { return title.in(language); });
    data["words"] = inEachLanguage(wordsOfPage);
    data["language"] = text::codeOf(look.language);
    data["dark"] = look.dark;
    data["blobs"] = std::move(blobs_);
    std::string json;
    for (const char letter : compactly(data)) {
        json +=
            letter == '<' ? std::string_view("\\u003c") : std::string_view(&letter, 1); // or it could end its element
    }
    const auto variableOf = [](drawing::Colour colour) { return fmt::format("var(--{})", exporting::classOf(colour)); };
    const std::map<std::string_view, std::string> parts{
        {"language", std::string(text::codeOf(look.language))},
        {"title", exporting::escapeForXml(title.in(look.language))},
        {"needs", exporting::escapeForXml(text::Catalog::of(look.language).text("page.needs"))},
        {"style", fmt::format("{}{}:root{{--words:{};--code:{}}}\n{}{}", coloursOf(look, false), coloursOf(look, true),
                              exporting::fontFamiliesOf(false), exporting::fontFamiliesOf(true),
                              exporting::styleSheetOf(variableOf), pagePart("page", "css"))},
        {"body", pagePart(kind, "html")},
        {"data", std::move(json)},
        {"script", pagePart("shared", "js") +
                       (kind == "player" ? pagePart("diagram", "js") + pagePart("lesson", "js") : "") +
                       pagePart(kind, "js")}};
    return text::fillIn(pagePart("page", "html"), [&](std::string_view name) {
        const auto part = parts.find(name);
        return part == parts.end() ? std::nullopt : std::optional(part->second);
    });
}

} // namespace launchscope::page
