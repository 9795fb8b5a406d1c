#pragma once

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace launchscope::text {

enum class Language : std::uint8_t { English, Chinese };

/// "en" or "zh".
std::string_view codeOf(Language language);
std::optional<Language> languageNamed(std::string_view code);

/// Replaces each {name} for which `lookUp` has a value. What it inserts is not searched again.
std::string fillIn(std::string_view pattern, const std::function<std::optional<std::string>(std::string_view)>& lookUp);

/// All text of one language, from the files in resources/text/<code>/. Nested keys are joined by dots.
class Catalog {
public:
    using Entries = std::map<std::string, std::string, std::less<>>;
    using Values = std::initializer_list<std::pair<std::string_view, std::string_view>>;

    static const Catalog& of(Language language);

    [[nodiscard]] std::optional<std::string_view> find(std::string_view key) const;
    /// The entry with its {placeholders} filled in; the key itself if there is no such entry.
    [[nodiscard]] std::string text(std::string_view key, Values values = {}) const;
    [[nodiscard]] const Entries& entries() const { return entries_; }

private:
    explicit Catalog(Language language);

    Entries entries_;
};

} // namespace launchscope::text
