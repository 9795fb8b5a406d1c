#pragma once

#include "core/text/words.h"

#include <new>
#include <stdexcept>
#include <string>
#include <utility>

namespace launchscope::text {

/// Something wrong with what the user supplied, in both languages. `what()` is the English.
class Error : public std::runtime_error {
public:
    /// `place` goes before the cause in either language, and is such as "file:line: ".
    explicit Error(Words cause, std::string place = {})
        : std::runtime_error(place + cause.english), cause_(std::move(cause)), place_(std::move(place)) {}

    /// Without the place, such as "Permission denied".
    [[nodiscard]] const std::string& cause(Language language = Language::English) const { return cause_.in(language); }
    [[nodiscard]] const Words& causeInBoth() const { return cause_; }
    [[nodiscard]] const std::string& place() const { return place_; }

private:
    Words cause_;
    std::string place_;
};

/// The whole message. Any other exception than an Error or a lack of memory says the same in both languages.
inline Words wordsOf(const std::exception& error) {
    if (dynamic_cast<const std::bad_alloc*>(&error) != nullptr) {
        return words("error.outOfMemory");
    }
    Words message = untranslated(error.what());
    if (const auto* translated = dynamic_cast<const Error*>(&error)) {
        message.chinese = translated->place() + translated->cause(Language::Chinese);
    }
    return message;
}

} // namespace launchscope::text
