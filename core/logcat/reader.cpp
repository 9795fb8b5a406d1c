#include "core/logcat/reader.h"

#include "core/logcat/launch_tracker.h"
#include "core/logcat/lines.h"
#include "core/logcat/release_clues.h"
#include "core/logcat/scan.h"

#include <cerrno>
#include <fstream>
#include <set>
#include <system_error>
#include <utility>

namespace launchscope::logcat {

namespace {

constexpr std::size_t blockSize = std::size_t{1} << 16;

/// A return to home need not have a line that says so.
void markEveryLaunchOfHome(std::vector<Launch>& launches) {
    std::set<std::string_view> homes;
    for (const Launch& launch : launches) {
        if (launch.home) {
            homes.insert(launch.component);
        }
    }
    for (Launch& launch : launches) {
        launch.home = homes.contains(launch.component);
    }
}

bool isBootTag(std::string_view tag) {
    constexpr std::size_t longestTag = 64;
    return (tag.starts_with("boot_progress_") && tag.size() <= longestTag &&
            std::ranges::all_of(tag, [](char c) { return (c >= 'a' && c <= 'z') || c == '_' || isDigit(c); })) ||
           tag == "sf_stop_bootanim" || tag == "wm_boot_animation_done";
}

/// Takes a capture line by line.
class Analysis {
public:
    void addLine(std::string_view line) {
        ++lineNumber_;
        if (line.empty()) {
            return;
        }
        const auto entry = parseEntry(line);
        const auto header = std::exchange(header_, std::nullopt);
        if (entry && entry->messageFollows) {
            headerTag_ = entry->tag;
            header_ = {*entry, lineNumber_};
        } else if (entry) {
            addEntry(*entry, lineNumber_);
        } else if (header) {
            addEntry({header->first.time, header->first.pid, headerTag_, line}, header->second);
        } else {
            clues_.noteStatement(line);
            isLog_ = isLog_ || line.starts_with("--------- beginning of ");
        }
    }

    [[nodiscard]] bool isLog() const { return isLog_; }

    Log finish() {
        tracker_.finish();
        markEveryLaunchOfHome(log_.launches);
        log_.release = clues_.range();
        return std::move(log_);
    }

private:
    void addEntry(const Entry& entry, LineNumber line) {
        isLog_ = true;
        if (const auto event = parseEvent(entry, line)) {
            log_.hasEvents = log_.hasEvents || isEventTag(event->tag);
            clues_.note(entry, *event);
            tracker_.add(*event);
        } else if (const auto ms = isBootTag(entry.tag) ? leadingNumber(entry.message) : std::nullopt) {
            log_.hasEvents = true;
            addToBoot({std::string(entry.tag), *ms, line});
        } else {
            clues_.noteStatement(entry.message);
        }
    }

    void addToBoot(BootMilestone milestone) {
        constexpr std::size_t mostMilestones = 64;
        const auto seen = [&] {
            const auto& earlier = log_.boots.back().milestones;
            return std::ranges::find(earlier, milestone.tag, &BootMilestone::tag) != earlier.end();
        };
        // Other tags may come twice in one boot: a device can have two zygotes.
        if (log_.boots.empty() || milestone.tag == "boot_progress_start" ||
            (milestone.tag == "boot_progress_system_run" && seen())) {
            if (!log_.boots.empty()) {
                tracker_.closeAll();
            }
            bootsFull_ = log_.boots.size() == mostBoots;
            if (!bootsFull_) {
                log_.boots.emplace_back();
            }
        }
        if (!bootsFull_ && !seen() && log_.boots.back().milestones.size() < mostMilestones) {
            log_.boots.back().milestones.push_back(std::move(milestone));
        }
    }

    Log log_;
    LaunchTracker tracker_{log_};
    ReleaseClues clues_;
    LineNumber lineNumber_ = 0;
    bool isLog_ = false;
    bool bootsFull_ = false;
    /// Of the long format, with its line. Its tag is kept apart, since the line is gone when the message comes.
    std::optional<std::pair<Entry, LineNumber>> header_;
    std::string headerTag_;
};

std::string_view readBlock(std::istream& stream, std::string& buffer) {
    buffer.resize(blockSize);
    stream.read(buffer.data(), static_cast<std::streamsize>(buffer.size()));
    return {buffer.data(), static_cast<std::size_t>(stream.gcount())};
}

} // namespace

std::optional<Log> readLog(const std::filesystem::path& file, const Progress& progress) {
    if (std::error_code ignored; std::filesystem::is_directory(file, ignored)) {
        throw files::FileError(file, text::words("error.file.folder"));
    }
    std::ifstream stream(file, std::ios::binary);
    return readLog(stream, file, progress);
}

std::optional<Log> readLog(std::istream& stream, const std::filesystem::path& name, const Progress& progress) {
    Analysis analysis;
    LineSplitter lines([&](std::string_view line) { analysis.addLine(line); });
    std::string buffer;
    for (std::uint64_t bytes = 0; stream;) {
        const std::string_view block = readBlock(stream, buffer);
        if (bytes == 0 && (block.starts_with("PK\3\4") || block.starts_with("\x1F\x8B"))) {
            throw files::FileError(name, text::words("error.log.archive"));
        }
        lines.feed(block);
        bytes += block.size();
        if (progress && !progress(bytes)) {
            return std::nullopt;
        }
    }
    if (!stream.eof()) {
        throw files::FileError(name, files::systemCause(errno));
    }
    lines.finish();
    if (!analysis.isLog()) {
        throw files::FileError(name, text::words("error.log.notLogcat", {{"command", captureCommand}}));
    }
    return analysis.finish();
}

bool looksLikeLog(const std::filesystem::path& file) {
    const std::string ending = file.extension().string();
    if (std::error_code ignored; !std::filesystem::is_regular_file(file, ignored) || ending == ".yaml" ||
                                 ending == ".yml" || ending == ".json" || ending == ".xml") {
        return false;
    }
    Analysis analysis;
    bool bugReport = false;
    LineSplitter lines([&](std::string_view line) {
        bugReport = bugReport || line.starts_with("== dumpstate: ");
        if (!line.starts_with('#')) { // a scenario's comment may quote a log
            analysis.addLine(line);
        }
    });
    std::ifstream stream(file, std::ios::binary);
    std::string buffer;
    lines.feed(readBlock(stream, buffer));
    lines.finish();
    return analysis.isLog() || bugReport || ending == ".log" || ending == ".logcat";
}

} // namespace launchscope::logcat
