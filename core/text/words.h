#pragma once

#include "core/text/catalog.h"

#include <concepts>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

namespace launchscope::text {

/// Text in one language or in both.
struct Words {
    std::string english;
    std::string chinese;

    /// The other language stands in for one that is missing.
    [[nodiscard]] const std::string& in(Language language) const {
        const bool useChinese = language == Language::Chinese ? !chinese.empty() : english.empty();
        return useChinese ? chinese : english;
    }
    [[nodiscard]] bool empty() const { return english.empty() && chinese.empty(); }

    bool operator==(const Words&) const = default;
};

/// `write` gives the text in one language.
template <class Write>
Words inBothLanguages(const Write& write) {
    return {.english = write(Language::English), .chinese = write(Language::Chinese)};
}

/// A name, or the user's own text.
Words untranslated(std::string_view text);

/// The prefix is not translated.
Words prefixed(std::string_view prefix, const Words& rest);

/// What stands in for the placeholder {name}.
struct Filling {
    Filling(std::string_view placeholder, Words words) : name(placeholder), value(std::move(words)) {}
    Filling(std::string_view placeholder, std::string_view text) : Filling(placeholder, untranslated(text)) {}
    Filling(std::string_view placeholder, std::integral auto number) : Filling(placeholder, std::to_string(number)) {}

    std::string_view name;
    Words value;
};

/// A catalogue entry in both languages. It loads both catalogues, so a reader calls it only once something is wrong.
Words words(std::string_view key, std::initializer_list<Filling> fillings = {});

} // namespace launchscope::text
