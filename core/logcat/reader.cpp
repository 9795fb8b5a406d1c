#include "core/logcat/reader.h"

#include "core/logcat/analysis.h"
#include "core/logcat/lines.h"
#include "core/logcat/scan.h"
#include "core/logcat/studio.h"

#include <system_error>

namespace launchscope::logcat {

namespace {

using files::ZipArchive;

struct ReadingCancelled : std::exception {};

bool isApp(const ZipArchive& archive) {
    return archive.find("AndroidManifest.xml") != nullptr;
}

/// A bug report names its own text. In any other zip, it is the largest file with the likeliest name.
const ZipArchive::Entry* logIn(const ZipArchive& archive) {
    if (const auto* pointer = archive.find("main_entry.txt")) {
        const std::string name = archive.read(*pointer, 1);
        if (const auto* named = archive.find(std::string_view(name).substr(0, name.find_first_of("\r\n")))) {
            return named;
        }
    }
    const auto likelihood = [](const ZipArchive::Entry& entry) {
        const std::string_view name = std::string_view(entry.name).substr(entry.name.rfind('/') + 1);
        const bool isText = name.ends_with(".txt") || name.ends_with(".log") || name.ends_with(".logcat") ||
                            name.ends_with(".gz") || (!name.empty() && !has(name, "."));
        const bool named = name.starts_with("bugreport") || name.starts_with("dumpstate-") || has(name, "logcat");
        return std::pair(isText && !name.starts_with('.') ? 1 + static_cast<int>(named) : 0, entry.size);
    };
    const auto best = std::ranges::max_element(archive.entries(), {}, likelihood);
    return best == archive.entries().end() || likelihood(*best).first == 0 ? nullptr : &*best;
}

/// The text of a capture, out of whatever it is packed in.
struct Capture {
    files::Blocks blocks;
    std::string start;
    /// As in Log.
    std::string member;
};

/// `count` hears of every block that comes from the file, with the share of the file that it stands for.
Capture unpacked(std::istream& stream, const std::filesystem::path& name, const std::function<void(double)>& count) {
    const auto counted = [&count](files::Blocks blocks, double share) -> files::Blocks {
        return [&count, share, blocks = std::move(blocks)] {
            const std::string_view block = blocks();
            count(static_cast<double>(block.size()) * share);
            return block;
        };
    };
    Capture capture{.blocks = counted(files::blocksOf(stream, name), 1)};
    capture.start = files::peek(capture.blocks);
    if (files::isZip(capture.start)) {
        const ZipArchive archive(stream, name);
        const auto foreign = isApp(archive) ? text::words("error.log.app") : files::foreignKindOf(archive);
        const ZipArchive::Entry* entry = foreign ? nullptr : logIn(archive);
        if (entry == nullptr) {
            throw files::FileError(name, foreign.value_or(text::words("error.log.notInArchive")));
        }
        const double share =
            static_cast<double>(entry->packedSize) / static_cast<double>(std::max<std::uint64_t>(entry->size, 1));
        capture = {.blocks = counted(archive.open(*entry), share), .member = files::decodeLeniently(entry->name)};
        capture.start = files::peek(capture.blocks);
    }
    if (files::isGzip(capture.start)) {
        capture.blocks = files::gunzipped(std::move(capture.blocks), name);
        capture.start = files::peek(capture.blocks);
    }
    return capture;
}

bool beginsAsLog(std::string_view start) {
    Analysis analysis;
    bool bugReport = false;
    LineSplitter lines([&](std::string_view line) {
        bugReport = bugReport || line.starts_with("== dumpstate: ");
        if (!stripped(line).starts_with('#')) { // a scenario's comment may quote a log
            analysis.addLine(line);
        }
    });
    lines.feed(start);
    lines.finish();
    return analysis.isLog() || bugReport;
}

text::Words whyItIsNoLog(std::string_view start) {
    if (start.find_first_not_of(" \t\r\n") == std::string_view::npos) {
        return text::words("error.log.empty", {{"command", captureCommand}});
    }
    if (has(start, "<manifest") || start.starts_with(std::string_view("\3\0\x08\0", 4))) {
        return text::words("error.log.app");
    }
    return files::foreignKindOf(start).value_or(text::words("error.log.notLogcat", {{"command", captureCommand}}));
}

Log analysed(const Capture& capture, const std::filesystem::path& name) {
    Analysis analysis;
    const bool fromStudio = isStudioExport(capture.start);
    if (fromStudio) {
        readStudioExport(capture.blocks, analysis);
    } else {
        LineSplitter lines([&](std::string_view line) { analysis.addLine(line); });
        for (std::string_view block = capture.blocks(); !block.empty(); block = capture.blocks()) {
            lines.feed(block);
        }
        lines.finish();
    }
    if (!fromStudio && !analysis.isLog()) {
        throw files::FileError(name, whyItIsNoLog(capture.start));
    }
    Log log = analysis.finish();
    log.member = capture.member;
    return log;
}

} // namespace

std::optional<Log> readLog(const std::filesystem::path& file, const Progress& progress) {
    std::ifstream stream = files::openForReading(file);
    return readLog(stream, file, progress);
}

std::optional<Log> readLog(std::istream& stream, const std::filesystem::path& name, const Progress& progress) {
    double bytes = 0;
    const std::function<void(double)> count = [&](double more) {
        bytes += more;
        if (progress && !progress(static_cast<std::uint64_t>(bytes))) {
            throw ReadingCancelled();
        }
    };
    try {
        return analysed(unpacked(stream, name, count), name);
    } catch (const ReadingCancelled&) {
        return std::nullopt;
    }
}

bool looksLikeLog(const std::filesystem::path& file) {
    const std::string ending = file.extension().string();
    if (std::error_code ignored; !std::filesystem::is_regular_file(file, ignored) || ending == ".yaml" ||
                                 ending == ".yml" || ending == ".xml" || ending == ".apk") {
        return false;
    }
    try {
        std::ifstream stream = files::openForReading(file);
        const std::function<void(double)> uncounted = [](double /*bytes*/) {};
        const Capture capture = unpacked(stream, file, uncounted);
        if (isStudioExport(capture.start) || !capture.member.empty()) {
            return true;
        }
        return ending != ".json" && (beginsAsLog(capture.start) || ending == ".log" || ending == ".logcat");
    } catch (const files::FileError&) {
        return false; // the other readers will say what is wrong with it
    }
}

} // namespace launchscope::logcat
