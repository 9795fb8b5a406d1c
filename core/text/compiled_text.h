#pragma once

#include <span>
#include <string_view>

namespace launchscope::text {

struct CompiledText {
    std::string_view language;
    std::string_view key;
    std::string_view text;
};

/// All of resources/text, by language and then by key. compile_text.cpp generates it.
std::span<const CompiledText> compiledTexts();

} // namespace launchscope::text
