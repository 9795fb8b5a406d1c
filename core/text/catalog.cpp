#include "core/text/catalog.h"

#include "core/resources/tables.h"

namespace launchscope::text {

std::string_view codeOf(Language language) {
    return language == Language::Chinese ? "zh" : "en";
}

std::optional<Language> languageNamed(std::string_view code) {
    for (const Language language : {Language::English, Language::Chinese}) {
        if (codeOf(language) == code) {
            return language;
        }
    }
    return std::nullopt;
}

std::string fillIn(std::string_view pattern,
                   const std::function<std::optional<std::string>(std::string_view)>& lookUp) {
    std::string filled;
    while (true) {
        const auto open = pattern.find('{');
        const auto close = pattern.find('}', open);
        if (close == std::string_view::npos) {
            return filled.append(pattern);
        }
        filled.append(pattern.substr(0, open));
        const auto value = lookUp(pattern.substr(open + 1, close - open - 1));
        filled.append(value ? *value : "{");
        pattern.remove_prefix((value ? close : open) + 1);
    }
}

Catalog::Catalog(Language language) {
    for (const resources::Entry& entry : resources::table("text/" + std::string(codeOf(language)))) {
        entries_.emplace_hint(entries_.end(), entry.key, entry.value);
    }
}

const Catalog& Catalog::of(Language language) {
    if (language == Language::Chinese) {
        static const Catalog chinese(language);
        return chinese;
    }
    static const Catalog english(language);
    return english;
}

std::optional<std::string_view> Catalog::find(std::string_view key) const {
    const auto found = entries_.find(key);
    return found == entries_.end() ? std::nullopt : std::optional<std::string_view>(found->second);
}

std::string Catalog::text(std::string_view key, Values values) const {
    return fillIn(find(key).value_or(key), [&](std::string_view name) -> std::optional<std::string> {
        for (const auto& [known, value] : values) {
            if (known == name) {
                return std::string(value);
            }
        }
        return std::nullopt;
    });
}

} // namespace launchscope::text
