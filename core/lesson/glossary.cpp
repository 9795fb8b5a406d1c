#include "core/lesson/glossary.h"

#include "core/text/catalog.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <ranges>

namespace launchscope::lesson {

namespace {

struct Spelling {
    std::string text;
    std::string id;
};

/// The longest first.
std::vector<Spelling> readSpellings() {
    std::vector<Spelling> spellings;
    for (const text::Language language : {text::Language::English, text::Language::Chinese}) {
        for (const std::string& id : termIds()) {
            const std::string all = text::Catalog::of(language).text("glossary." + id + ".term");
            for (const auto part : std::views::split(all, std::string_view(" | "))) {
                spellings.push_back({.text = {part.begin(), part.end()}, .id = id});
            }
        }
    }
    std::ranges::stable_sort(spellings, std::greater(), [](const Spelling& spelling) { return spelling.text.size(); });
    return spellings;
}

/// Chinese has no spaces, so only Latin letters can join a term to its neighbours.
bool splitsAWord(std::string_view prose, std::size_t at) {
    const auto inWord = [](unsigned char letter) {
        return letter < 0x80 && (std::isalnum(letter) != 0 || letter == '_');
    };
    return at > 0 && at < prose.size() && inWord(static_cast<unsigned char>(prose[at - 1])) &&
           inWord(static_cast<unsigned char>(prose[at]));
}

std::size_t initialOf(std::string_view text) {
    return static_cast<std::size_t>(std::toupper(static_cast<unsigned char>(text.front())));
}

/// A sentence may give the term a capital.
bool beginsWithTerm(std::string_view prose, std::string_view term) {
    return (prose.front() == term.front() || prose.front() == std::toupper(static_cast<unsigned char>(term.front()))) &&
           prose.substr(1).starts_with(term.substr(1));
}

} // namespace

std::vector<std::string> termIds() {
    constexpr std::string_view prefix = "glossary.";
    constexpr std::string_view suffix = ".term";
    std::vector<std::string> ids;
    for (const std::string& key : text::Catalog::of(text::Language::English).entries() | std::views::keys) {
        if (key.starts_with(prefix) && key.ends_with(suffix)) {
            ids.push_back(key.substr(prefix.size(), key.size() - prefix.size() - suffix.size()));
        }
    }
    return ids;
}

std::vector<TermUse> termsIn(std::string_view prose) {
    static const auto byInitial = [] {
        std::array<std::vector<Spelling>, 256> lists;
        for (const Spelling& spelling : readSpellings()) {
            lists.at(initialOf(spelling.text)).push_back(spelling);
        }
        return lists;
    }();
    std::vector<TermUse> uses;
    for (std::size_t at = 0; at < prose.size();) {
        const std::vector<Spelling>& spellings = byInitial.at(initialOf(prose.substr(at)));
        const auto standsHere = [&](const Spelling& spelling) {
            return beginsWithTerm(prose.substr(at), spelling.text) && !splitsAWord(prose, at + spelling.text.size());
        };
        const auto found = splitsAWord(prose, at) ? spellings.end() : std::ranges::find_if(spellings, standsHere);
        if (found == spellings.end()) {
            ++at;
            continue;
        }
        if (std::ranges::find(uses, found->id, &TermUse::id) == uses.end()) {
            uses.push_back({.id = found->id, .first = at, .length = found->text.size()});
        }
        at += found->text.size();
    }
    return uses;
}

} // namespace launchscope::lesson
