#pragma once

#include "core/text/error.h"

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace launchscope::scenario {

/// "file:line: text", or "file: text" if the line is 0.
std::string located(const std::string& file, int line, const std::string& text);
text::Words located(const std::string& file, int line, const text::Words& words);

/// A mistake in something that the user supplied. `what()` is "file:line: cause".
class InputError : public text::Error {
public:
    /// `line` counts from 1; 0 if there is none to point at.
    InputError(const std::string& file, int line, text::Words cause);
    InputError(const std::string& file, int line, const std::string& cause);

    [[nodiscard]] int line() const { return line_; }

private:
    int line_;
};

/// The valid name that `name` is most likely a misspelling of, if any is close.
std::optional<std::string> nearestName(std::string_view name, std::span<const std::string> valid);

/// "; did you mean 'x'?", or nothing.
text::Words suggestionFor(std::string_view name, std::span<const std::string> valid);

} // namespace launchscope::scenario
