#pragma once

#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

namespace launchscope::scenario {

/// "file:line: text", or "file: text" if the line is 0.
std::string located(const std::string& file, int line, const std::string& text);

/// A mistake in something that the user supplied. `what()` is "file:line: cause".
class InputError : public std::runtime_error {
public:
    /// `line` counts from 1; 0 if there is none to point at.
    InputError(const std::string& file, int line, const std::string& cause);

    [[nodiscard]] int line() const { return line_; }
    /// Without the file and the line.
    [[nodiscard]] std::string_view cause() const { return std::string_view(what()).substr(causeAt_); }

private:
    int line_;
    std::size_t causeAt_;
};

/// The valid name that `name` is most likely a misspelling of, if any is close.
std::optional<std::string> nearestName(std::string_view name, std::span<const std::string> valid);

/// "; did you mean 'x'?", or nothing.
std::string didYouMean(std::string_view name, std::span<const std::string> valid);

} // namespace launchscope::scenario
