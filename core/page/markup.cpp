#include "core/page/markup.h"

#include "core/export/svg.h"
#include "core/lesson/glossary.h"

namespace launchscope::page {

using exporting::escapeForXml;

namespace {

/// The blanks at its ends stay, as it may stand beside a term.
std::string escapedProse(std::string_view text) {
    std::string markup;
    for (const char letter : text) {
        static constexpr std::array entities{"&lt;", "&gt;", "&amp;", "<br>"};
        if (const auto special = std::string_view("<>&\n").find(letter); special != std::string_view::npos) {
            markup += entities.at(special);
        } else {
            markup += letter;
        }
    }
    return markup;
}

} // namespace

std::string element(std::string_view tag, std::string_view style, std::string_view content) {
    return fmt::format(R"(<{0} class="{1}">{2}</{0}>)", tag, style, content);
}

std::string textElement(std::string_view tag, std::string_view style, std::string_view text) {
    return text.empty() ? std::string() : element(tag, style, escapeForXml(text));
}

std::string proseOf(std::string_view text) {
    std::string markup;
    std::size_t done = 0;
    for (const lesson::TermUse& use : lesson::termsIn(text)) {
        markup += fmt::format(R"({}<span data-term="{}">{}</span>)", escapedProse(text.substr(done, use.first - done)),
                              use.id, escapedProse(text.substr(use.first, use.length)));
        done = use.first + use.length;
    }
    return markup + escapedProse(text.substr(done));
}

std::string hueAttribute(diagram::Hue hue) {
    return fmt::format(R"css(style="--hue:var(--{0});--wash:var(--{0}-faint)")css",
                       exporting::classOf({drawing::inkOf(hue)}));
}

} // namespace launchscope::page
