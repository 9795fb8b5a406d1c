#pragma once

#include "core/scenario/intent_flags.h"
#include "core/scenario/names.h"
#include "core/text/error.h"

#include <span>
#include <string>
#include <string_view>

/// Single values, as people type them. Each function throws BadValue.
namespace launchscope::scenario {

/// `what()` is the cause alone; the reader that catches it knows the place.
class BadValue : public text::Error {
public:
    using Error::Error;
    explicit BadValue(const std::string& cause) : Error(text::untranslated(cause)) {}
};

std::string_view trimmed(std::string_view text);

/// In quotes and on one line, cut short if it is long.
std::string quotedForMessage(std::string_view text);

/// "; did you mean 'x'?" if a valid name is close, and otherwise the list of them.
text::Words adviceFor(std::string_view name, std::span<const std::string_view> valid);

/// The text is none of the valid names.
BadValue unknownValue(std::string_view text, std::span<const std::string_view> valid);

bool parseBool(std::string_view text);
/// Decimal, or hexadecimal after 0x.
int parseInteger(std::string_view text);
/// "8", "8.0" or "Android 8". Whether that release is modelled is for the engine to say.
int parseRelease(std::string_view text);
/// Names with or without their prefix, or numbers, joined by "|" or ",".
IntentFlags parseFlags(std::string_view text);

/// From 1 to a day's worth.
int parseMillis(std::string_view text);

/// OK, CANCELED or FIRST_USER, with or without RESULT_, or a number.
int parseResultCode(std::string_view text);
/// "RESULT_OK" and so on, or the number.
std::string describeResultCode(int code);
/// As parseResultCode takes them.
std::vector<std::string> namedResultCodes();

/// Each name on its own: any may hold several, joined by one of `separators`.
std::vector<std::string> splitNames(const std::vector<std::string>& names, std::string_view separators);

template <class Enum>
Enum parseEnum(std::string_view text) {
    if (const auto value = valueNamed<Enum>(text)) {
        return *value;
    }
    throw unknownValue(text, namesOf<Enum>());
}

} // namespace launchscope::scenario
