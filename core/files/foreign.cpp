#include "core/files/foreign.h"

#include "core/files/decode.h"

#include <algorithm>

namespace launchscope::files {

namespace {

using namespace std::string_view_literals;
using Signs = std::initializer_list<std::string_view>;

/// `logcat -B` writes entries that each give the size of their payload and then of their header.
bool isBinaryLog(std::string_view bytes) {
    const auto numberAt = [&](std::size_t at) {
        return static_cast<unsigned char>(bytes[at]) + (std::size_t{static_cast<unsigned char>(bytes[at + 1])} << 8U);
    };
    return bytes.size() > 28 && numberAt(0) < 5000 && (numberAt(2) == 24 || numberAt(2) == 28);
}

text::Words inPlaceOfLog(const text::Words& kind) {
    return text::words("error.foreign.wantLog", {{"kind", kind}, {"command", captureCommand}});
}

text::Words inPlaceOfApp(const text::Words& kind) {
    return text::words("error.foreign.wantApp", {{"kind", kind}});
}

} // namespace

std::optional<text::Words> foreignKindOf(std::string_view firstBytes) {
    StreamDecoder decoder; // PowerShell saves a command's output as UTF-16
    const std::string_view start = decoder.decode(firstBytes.substr(0, blockSize));
    const auto holds = [&](Signs signs) {
        return std::ranges::any_of(signs, [&](std::string_view sign) { return start.find(sign) != std::string::npos; });
    };
    const auto begins = [&](Signs signs) {
        return std::ranges::any_of(signs, [&](std::string_view sign) { return firstBytes.starts_with(sign); });
    };
    if (isBinaryLog(firstBytes)) {
        return inPlaceOfLog(text::words("error.foreign.binaryLog"));
    }
    if (holds({"# tracer: ", "tracing_mark_write", "\"traceEvents\"", "<title>Android System Trace"}) ||
        begins({"TRACE:\n", "capturing trace...", "*version\n", "SLOW"}) ||
        (begins({"\n"}) && holds({"\0"sv}) && holds({"linux.ftrace", "Perfetto v", "track_event"}))) {
        return inPlaceOfLog(text::words("error.foreign.trace"));
    }
    if (holds({"Starting: Intent {", "LaunchState: ", "\nTotalTime: "})) {
        return inPlaceOfLog(text::words("error.foreign.amStart"));
    }
    if (holds({"(dumpsys ", "DUMP OF SERVICE ", "* Hist ", "Activity Resolver Table:", "Applications Memory Usage",
               "Applications Graphics Acceleration Info", "mCurrentFocus=", "mResumedActivity"})) {
        return inPlaceOfLog(text::words("error.foreign.dumpsys"));
    }
    if (holds({"*** *** *** *** ***", "DALVIK THREADS", "\tat android.", "\tat com.android."})) {
        return inPlaceOfLog(text::words("error.foreign.stacks"));
    }
    if (holds({"[ro.build.version.sdk]: [", "\nro.build.version.sdk="})) {
        return inPlaceOfLog(text::words("error.foreign.properties"));
    }
    if (holds({"] Linux version ", "] Booting Linux", "] init: "})) {
        return inPlaceOfLog(text::words("error.foreign.kernelLog"));
    }
    if (holds({"E: manifest (line=", "package: name='"})) {
        return inPlaceOfApp(text::words("error.foreign.aaptDump"));
    }
    if (holds({"\nandroid {", "com.android.application"})) {
        return inPlaceOfApp(text::words("error.foreign.gradle"));
    }
    if (begins({"dex\n0", "\2\0\x0C\0"sv})) {
        return inPlaceOfApp(text::words("error.foreign.partOfApk"));
    }
    if (begins({"7z\xBC\xAF", "Rar!\x1A", "\xFD\x37zXZ", "BZh9", "\x28\xB5\x2F\xFD"}) ||
        firstBytes.substr(std::min<std::size_t>(firstBytes.size(), 257)).starts_with("ustar")) {
        return text::words("error.foreign.archive");
    }
    return std::nullopt;
}

std::optional<text::Words> foreignKindOf(const ZipArchive& archive) {
    if (archive.find("base/manifest/AndroidManifest.xml") != nullptr) {
        return text::words("error.foreign.bundle");
    }
    if (archive.find("AndroidManifest.xml") == nullptr && archive.find("main_entry.txt") == nullptr &&
        std::ranges::any_of(archive.entries(), [](const auto& entry) { return entry.name.ends_with(".apk"); })) {
        return text::words("error.foreign.apkSet");
    }
    return std::nullopt;
}

} // namespace launchscope::files
