#include "core/logcat/entry.h"

#include "core/logcat/scan.h"

namespace launchscope::logcat {

namespace {

constexpr Millis minuteMs = 60'000;
constexpr Millis dayMs = 24 * 60 * minuteMs;

/// Whether the text begins like the shape, in which 0 stands for any digit.
bool hasShape(std::string_view text, std::string_view shape) {
    return text.size() >= shape.size() &&
           std::ranges::equal(text.substr(0, shape.size()), shape,
                              [](char c, char wanted) { return wanted == '0' ? isDigit(c) : c == wanted; });
}

Millis twoDigits(std::string_view text, std::size_t at) {
    return (text[at] - '0') * 10 + (text[at + 1] - '0');
}

/// Of ".123" or ".123456", in milliseconds.
Millis takeFraction(std::string_view& text) {
    text.remove_prefix(1);
    const Millis ms = twoDigits(text, 0) * 10 + (text[2] - '0');
    takeWhile(text, isDigit);
    return ms;
}

/// "[MM-DD ]hh:mm:ss.mmm", after whatever a year, grep or a quotation has put before it.
Clock takeTimeOfDay(std::string_view& text) {
    constexpr std::size_t longestPrefix = 200;
    const std::string_view head = text.substr(0, longestPrefix);
    for (std::size_t colon = head.find(':', 2); colon != std::string_view::npos; colon = head.find(':', colon + 1)) {
        std::string_view time = text.substr(colon - 2);
        if (hasShape(time, "00:00:00.000")) {
            const std::string_view before = stripped(text.substr(0, colon - 2));
            const std::string_view date = before.substr(before.size() - std::min<std::size_t>(before.size(), 5));
            const Millis days =
                hasShape(date, "00-00") || hasShape(date, "00/00") ? twoDigits(date, 0) * 31 + twoDigits(date, 3) : 0;
            const Millis seconds = (twoDigits(time, 0) * 60 + twoDigits(time, 3)) * 60 + twoDigits(time, 6);
            text = time.substr(8);
            return days * dayMs + seconds * 1000 + takeFraction(text);
        }
    }
    return std::nullopt;
}

/// The formats epoch and monotonic.
Clock takeSeconds(std::string_view& text) {
    std::string_view rest = text;
    skip(rest, "[");
    skipBlanks(rest);
    const auto seconds = takeNumber(rest);
    if (!seconds || !hasShape(rest, ".000")) {
        return std::nullopt;
    }
    text = rest;
    return *seconds * 1000 + takeFraction(text);
}

/// "41911:" or "events.txt:41911:", and grep's "41912-" on a line of context.
void skipGrepPrefix(std::string_view& text) {
    std::string_view rest = text;
    bool found = takeNumber(rest) && (skip(rest, ":") || skip(rest, "-"));
    if (!found) {
        rest = text;
        found = skipPast(rest, ":") && !has(text.substr(0, text.size() - rest.size()), " ") && takeNumber(rest) &&
                skip(rest, ":");
    }
    text = found ? rest : text;
}

bool isPriority(std::string_view word) {
    return word.size() == 1
               ? has("VDIWEFA", word)
               : word == "INFO" || word == "DEBUG" || word == "WARN" || word == "ERROR" || word == "VERBOSE";
}

/// Unity's window spells them like this, and puts no colon after the tag.
bool isUnitysPriority(std::string_view word) {
    return word == "Info" || word == "Debug" || word == "Warn" || word == "Error" || word == "Verbose" ||
           word == "Fatal";
}

bool isBareTag(std::string_view text) {
    return text.starts_with("am_") || text.starts_with("wm_") || text.starts_with("boot_progress_") ||
           text.starts_with("ActivityManager:") || text.starts_with("ActivityTaskManager:");
}

/// "Tag: message", where the tag may be padded.
std::optional<Entry> withTagAndMessage(Entry entry, std::string_view text) {
    const std::size_t colon = text.find(':');
    if (colon == std::string_view::npos) {
        return std::nullopt;
    }
    entry.tag = stripped(text.substr(0, colon));
    entry.message = stripped(text.substr(colon + 1));
    return entry;
}

/// What follows "I/": "Tag( pid): message", "Tag(uid: pid): message", "Tag: message", or the long format's "Tag ]".
std::optional<Entry> afterSlash(Entry entry, std::string_view text) {
    const std::size_t end = text.find_first_of("(:");
    if (end == std::string_view::npos && text.ends_with(']')) {
        entry.tag = stripped(text.substr(0, text.size() - 1));
        entry.messageFollows = true;
        return entry;
    }
    if (std::string_view message = text; end != std::string_view::npos && text[end] == '(' && skipPast(message, "):")) {
        std::string_view ids = text.substr(end + 1, text.size() - message.size() - end - 2);
        skipPast(ids, ":");
        entry.pid = leadingNumber(ids);
        entry.tag = stripped(text.substr(0, end));
        entry.message = stripped(message);
        return entry;
    }
    return withTagAndMessage(entry, text);
}

/// The columns between the time and the priority differ: a zone, a uid, pid and tid, and Android Studio's tag and
/// package. Threadtime ends them with a number.
std::optional<Entry> afterTime(Entry entry, std::string_view text) {
    constexpr int mostColumns = 8;
    std::optional<std::int64_t> lastNumber;
    std::string_view firstName;
    bool afterName = false;
    bool studio = false;
    for (int column = 0; column < mostColumns; ++column) {
        const std::string_view word = takeWord(text);
        if (word.empty()) {
            break;
        }
        if (entry.time && lastNumber && isUnitysPriority(word)) {
            entry.tag = takeWord(text);
            entry.tag.remove_suffix(entry.tag.ends_with(':') ? 1 : 0);
            entry.message = stripped(text);
            return entry;
        }
        // Without a time, a lone capital is more often the first word of a note.
        if (isPriority(word) && (entry.time || lastNumber || isBareTag(stripped(text)))) {
            if (firstName.empty() || (!studio && !afterName)) {
                return withTagAndMessage(entry, text);
            }
            entry.tag = firstName;
            entry.message = stripped(text);
            return entry;
        }
        if (const std::size_t slash = word.find('/');
            slash != std::string_view::npos && isPriority(word.substr(0, slash))) {
            return afterSlash(entry, {word.begin() + slash + 1, text.end()});
        }
        std::string_view rest = word;
        const auto number = takeNumber(rest);
        if (!entry.time && (!number || !rest.empty())) {
            break; // it may be a date
        }
        afterName = !number;
        if (!number) {
            firstName = firstName.empty() ? word : firstName;
        } else if (!studio) {
            studio = rest.starts_with('-');
            entry.pid = rest.empty() && lastNumber ? lastNumber : number;
            lastNumber = number;
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<Millis> elapsed(Clock from, Clock to) {
    if (!from || !to) {
        return std::nullopt;
    }
    const Millis overMidnight = *to % dayMs + dayMs - *from % dayMs;
    return overMidnight < 10 * minuteMs ? overMidnight : *to - *from;
}

std::optional<Entry> parseEntry(std::string_view line) {
    // The formats without a time of day come first, since their messages may hold one.
    std::string_view text = line;
    skipGrepPrefix(text);
    skipBlanks(text);
    if (isBareTag(text)) {
        return withTagAndMessage({}, text);
    }
    takeWhile(text, [](char c) { return c == '#' || c == '>' || c == '/'; }); // commented out, or quoted
    Clock time = takeSeconds(text);
    if (auto entry = afterTime({.time = time}, text)) {
        return entry;
    }
    time = takeTimeOfDay(line);
    skip(line, ":");
    return time ? afterTime({.time = time}, line) : std::nullopt;
}

} // namespace launchscope::logcat
