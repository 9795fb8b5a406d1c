#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

/// The terms that have a definition. Each has the catalogue entries `glossary.<id>.term` (its spellings, joined by
/// " | ", the usual one first) and `glossary.<id>.text`.
namespace launchscope::lesson {

struct TermUse {
    std::string id;
    /// In bytes.
    std::size_t first = 0;
    std::size_t length = 0;
};

/// Sorted.
std::vector<std::string> termIds();

/// The first use of each term, in either language, in order. A term inside a longer word or term does not count.
std::vector<TermUse> termsIn(std::string_view prose);

} // namespace launchscope::lesson
