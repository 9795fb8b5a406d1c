#include "core/logcat/event.h"

#include "core/files/decode.h"
#include "core/logcat/scan.h"

#include <limits>

namespace launchscope::logcat {

namespace {

struct KnownTag {
    std::string_view before11;
    std::string_view since11;
    Stage stage;
};

constexpr auto knownTags = std::to_array<KnownTag>({
    {"am_task_to_front", "wm_task_to_front", Stage::TaskToFront},
    {"am_create_activity", "wm_create_activity", Stage::Record},
    {"am_new_intent", "wm_new_intent", Stage::NewIntent},
    {"am_pause_activity", "wm_pause_activity", Stage::Pause},
    {"am_on_paused_called", "wm_on_paused_called", Stage::Paused},
    {"am_proc_start", "am_proc_start", Stage::ProcessStart},
    {"am_proc_bound", "am_proc_bound", Stage::ProcessBound},
    {"am_restart_activity", "wm_restart_activity", Stage::Launch},
    {"am_set_resumed_activity", "wm_set_resumed_activity", Stage::SetResumed},
    {"am_resume_activity", "wm_resume_activity", Stage::Resume},
    {"am_on_restart_called", "wm_on_restart_called", Stage::Restarted},
    {"am_on_create_called", "wm_on_create_called", Stage::Created},
    {"am_on_start_called", "wm_on_start_called", Stage::Started},
    {"am_on_resume_called", "wm_on_resume_called", Stage::Resumed},
    {"am_on_top_resumed_gained_called", "wm_on_top_resumed_gained_called", Stage::TopResumed},
    {"am_activity_launch_time", "wm_activity_launch_time", Stage::Displayed},
    {"activity_launch_time", "activity_launch_time", Stage::Displayed},
    {"am_activity_fully_drawn_time", "wm_activity_fully_drawn_time", Stage::FullyDrawn},
    {"am_finish_activity", "wm_finish_activity", Stage::Finish},
    {"am_proc_died", "am_proc_died", Stage::ProcessDied},
});

/// Android Studio cuts the middle out of a long tag.
std::optional<Event> eventTagged(std::string_view written) {
    const std::size_t cut = written.find("...");
    for (const KnownTag& known : knownTags) {
        const std::string_view tag = written.starts_with('w') ? known.since11 : known.before11;
        if (cut == std::string_view::npos ? tag == written
                                          : tag.size() > written.size() && tag.starts_with(written.substr(0, cut)) &&
                                                tag.ends_with(written.substr(cut + 3))) {
            return Event{.stage = known.stage, .tag = tag};
        }
    }
    return std::nullopt;
}

bool isBeyondAscii(char c) {
    return static_cast<unsigned char>(c) >= 0x80;
}

/// A package, class or process name, in UTF-8; empty if there is none.
std::string takeName(std::string_view& text) {
    constexpr std::size_t longestName = 255;
    const std::string_view name = takeWhile(text, [](char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || isDigit(c) || c == '.' || c == '_' || c == '$' ||
               isBeyondAscii(c);
    });
    if (name.size() > longestName) {
        return {};
    }
    try {
        return std::ranges::any_of(name, isBeyondAscii) ? files::decode(name).text : std::string(name);
    } catch (const files::DecodeError&) {
        return {};
    }
}

/// In its short form, however it is written; empty if there is none.
std::string takeComponent(std::string_view& text) {
    skipBlanks(text);
    skip(text, "{");
    const std::string package = takeName(text);
    const std::string name = skip(text, "/") ? takeName(text) : "";
    if (package.empty() || name.empty()) {
        return {};
    }
    return package + '/' + name.substr(name.starts_with(package + '.') ? package.size() : 0);
}

std::optional<std::int32_t> asDuration(std::optional<Millis> ms) {
    return ms && *ms <= std::numeric_limits<std::int32_t>::max() ? std::optional(static_cast<std::int32_t>(*ms))
                                                                 : std::nullopt;
}

/// "+2m47s134ms". It ends with the milliseconds, so one that is cut off is no duration.
std::optional<std::int32_t> takeDuration(std::string_view& text) {
    static constexpr auto units = std::to_array<std::pair<std::string_view, Millis>>(
        {{"d", 86'400'000}, {"h", 3'600'000}, {"m", 60'000}, {"s", 1000}});
    skipBlanks(text);
    skip(text, "+");
    Millis sum = 0;
    auto number = takeNumber(text);
    for (const auto& [unit, ms] : units) {
        if (number && !text.starts_with("ms") && skip(text, unit)) {
            sum += *number * ms;
            number = takeNumber(text);
        }
    }
    skipBlanks(text);
    return number && skip(text, "ms") ? asDuration(sum + *number) : std::nullopt;
}

/// The values of "[0,51,…]". Releases and vendors add fields at both ends, so they are found from the one that is a
/// name.
class Fields {
public:
    explicit Fields(std::string_view message) {
        const bool opened = skip(message, "[");
        const bool named = has(message.substr(0, message.find(',')), "="); // the format `descriptive`
        // The last value of a line that is cut off may be cut off too.
        for (std::size_t end = 0;
             opened && count_ < values_.size() && (end = message.find_first_of(",]")) != std::string_view::npos;) {
            std::string_view value = message.substr(0, end);
            if (named) {
                skipPast(value, "=");
            }
            values_.at(count_++) = stripped(value);
            message = message[end] == ']' ? std::string_view() : message.substr(end + 1);
        }
        while (name_ < count_ && values_.at(name_).find_first_not_of("-0123456789") == std::string_view::npos) {
            ++name_;
        }
    }

    /// Counted from the name; empty beyond the ends.
    [[nodiscard]] std::string_view text(int offset) const {
        const std::size_t at = name_ + static_cast<std::size_t>(offset);
        return at < count_ ? values_.at(at) : std::string_view();
    }
    [[nodiscard]] std::optional<std::int64_t> number(int offset) const { return leadingNumber(text(offset)); }
    [[nodiscard]] std::size_t countAfterName() const { return count_ - std::min(count_, name_ + 1); }
    [[nodiscard]] std::string_view second() const { return values_[1]; }

private:
    std::array<std::string_view, 12> values_;
    std::size_t count_ = 0;
    std::size_t name_ = 0;
};

/// The event buffer has no categories, but the system marks the intent with which it starts home with 0x100.
bool hasSystemsHomeIntent(const Fields& fields) {
    constexpr std::int64_t newTaskAndMark = 0x1000'0100;
    const std::int64_t flags = fields.number(static_cast<int>(fields.countAfterName())).value_or(0);
    return fields.text(1) == "android.intent.action.MAIN" && (flags & newTaskAndMark) == newTaskAndMark;
}

void noteHost(Event& event, std::string_view kind, std::string_view host) {
    event.host = takeComponent(host);
    event.component = kind.ends_with("activity") ? event.host : "";
}

/// Returns whether the line has what its stage needs.
bool readFields(Event& event, const Entry& entry) {
    const Fields fields(entry.message);
    std::string_view name = fields.text(0);
    event.laterFields = fields.countAfterName();
    switch (event.stage) {
    case Stage::TaskToFront:
        event.task = leadingNumber(fields.second());
        return event.task.has_value();
    case Stage::ProcessStart:
        noteHost(event, fields.text(1), fields.text(2));
        [[fallthrough]];
    case Stage::ProcessBound:
    case Stage::ProcessDied:
        event.pid = fields.number(event.stage == Stage::ProcessStart ? -2 : -1);
        event.process = name;
        return event.pid && !name.empty();
    case Stage::Paused:
    case Stage::Restarted:
    case Stage::Created:
    case Stage::Started:
    case Stage::Resumed:
    case Stage::TopResumed:
        // Before Android 11 the number is the user's, and some vendors leave it at zero later too.
        event.token = event.tag.starts_with("wm_") && fields.number(-1) != 0 ? fields.number(-1) : std::nullopt;
        event.pid = entry.pid;
        event.className = takeName(name);
        return !event.className.empty();
    case Stage::Displayed:
    case Stage::FullyDrawn:
        event.token = fields.number(-1);
        event.durationMs = asDuration(fields.number(1));
        event.totalMs = event.tag.starts_with("wm_") ? std::nullopt : asDuration(fields.number(2));
        break;
    case Stage::Pause:
        event.token = fields.number(-1);
        break;
    case Stage::SetResumed:
        break;
    default:
        // am_new_intent may name the record that was made for the start, and then thrown away.
        event.token = event.tag == "am_new_intent" ? std::nullopt : fields.number(-2);
        event.task = fields.number(-1);
        event.home = hasSystemsHomeIntent(fields);
    }
    event.component = takeComponent(name);
    return !event.component.empty();
}

/// "123:process/u0a1 for activity {package/class}", or before Android 5.1 "process for activity package/class:
/// pid=123".
std::optional<Event> processStartIn(std::string_view text) {
    Event event{.stage = Stage::ProcessStart, .tag = "Start proc"};
    if (std::string_view pid = text; skipPast(pid, ": pid=")) {
        event.pid = takeNumber(pid);
    } else {
        event.pid = takeNumber(text);
        skip(text, ":");
    }
    event.process = takeWhile(text, [](char c) { return c != '/' && c != ' '; });
    if (skipPast(text, " for ")) {
        const std::string_view kind = takeWord(text);
        noteHost(event, kind, text);
    }
    return event.pid ? std::optional(std::move(event)) : std::nullopt;
}

std::optional<std::int32_t> resultCodeIn(std::string_view text) {
    if (!skipPast(text, " result code=")) {
        return std::nullopt;
    }
    const bool negative = skip(text, "-");
    const auto code = asDuration(takeNumber(text));
    return code && negative ? -*code : code;
}

bool isOfActivityManager(const Entry& entry) {
    return entry.tag == "ActivityManager" || entry.tag == "ActivityTaskManager";
}

std::optional<Event> systemEventIn(std::string_view text) {
    Event event;
    if (text.starts_with("START ") || text.starts_with("Starting: Intent")) {
        event.tag = "START";
        event.resultCode = resultCodeIn(text);
        event.home = has(text, "android.intent.category.HOME");
        if (skipPast(text, "cmp=")) {
            event.component = takeComponent(text);
        } else if (event.resultCode == intentNotResolved && skipPast(text, "act=")) {
            event.component = takeName(text);
        }
    } else if (const bool displayed = skip(text, "Displayed "); displayed || skip(text, "Fully drawn ")) {
        event.stage = displayed ? Stage::Displayed : Stage::FullyDrawn;
        event.tag = displayed ? "Displayed" : "Fully drawn";
        event.component = takeComponent(text);
        event.durationMs = skipPast(text, ":") ? takeDuration(text) : std::nullopt;
        skipBlanks(text);
        event.totalMs = skip(text, "(total") ? takeDuration(text) : std::nullopt;
    } else if (skip(text, "Start proc ")) {
        return processStartIn(text);
    } else if (skip(text, "Process ") && has(text, ") has died")) {
        event = {.stage = Stage::ProcessDied, .tag = "Process", .process = std::string(takeWord(text))};
        event.pid = skipPast(text, "(pid ") ? takeNumber(text) : std::nullopt;
        return event;
    }
    return event.component.empty() ? std::nullopt : std::optional(std::move(event));
}

} // namespace

Cut cutOf(const Entry& entry) {
    std::string_view text = entry.message;
    const auto unless = [](bool whole) { return whole ? Cut::No : Cut::Yes; };
    if (text.starts_with('[')) {
        return unless(has(text, "]") || !eventTagged(entry.tag));
    }
    if (!isOfActivityManager(entry)) {
        return Cut::No;
    }
    if (text.starts_with("Displayed") || text.starts_with("Fully drawn")) {
        return unless(skipPast(text, ":") && takeDuration(text));
    }
    if (text.starts_with("Start proc")) {
        return has(text, "{")                              ? unless(has(text, "}"))
               : skipPast(text, " for ") && has(text, "/") ? Cut::No
                                                           : Cut::Perhaps;
    }
    if (text.starts_with("START ") && has(text, "{")) {
        if (std::ranges::count(text, '{') > std::ranges::count(text, '}')) {
            return Cut::Yes;
        }
        return has(text, " from ") && (!has(text, " with LAUNCH_") || resultCodeIn(text)) ? Cut::No : Cut::Perhaps;
    }
    return Cut::No;
}

std::optional<Event> parseEvent(const Entry& entry, LineNumber line) {
    std::optional<Event> event;
    if (isOfActivityManager(entry)) {
        event = systemEventIn(entry.message);
    } else if (entry.message.starts_with('[')) {
        event = eventTagged(entry.tag);
        if (event && !readFields(*event, entry)) {
            return std::nullopt;
        }
    }
    if (event) {
        event->time = entry.time;
        event->line = line;
        event->entry = entry;
    }
    return event;
}

std::optional<Event> eventOf(const Launch& launch, const Milestone& milestone) {
    return parseEvent({.tag = milestone.logTag(), .message = launch.messageOf(milestone)}, milestone.line);
}

} // namespace launchscope::logcat
