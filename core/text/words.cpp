#include "core/text/words.h"

#include <algorithm>

namespace launchscope::text {

Words untranslated(std::string_view text) {
    return {.english = std::string(text), .chinese = std::string(text)};
}

Words prefixed(std::string_view prefix, const Words& rest) {
    return inBothLanguages([&](Language language) { return std::string(prefix) + rest.in(language); });
}

Words words(std::string_view key, std::initializer_list<Filling> fillings) {
    return inBothLanguages([&](Language language) {
        return fillIn(Catalog::of(language).find(key).value_or(key), [&](std::string_view name) {
            const Filling* const found = std::ranges::find(fillings, name, &Filling::name);
            return found == fillings.end() ? std::nullopt : std::optional(found->value.in(language));
        });
    });
}

} // namespace launchscope::text
