// The libFuzzer target for logcat captures; scripts/fuzz --logs builds and runs it.
#include "core/files/decode.h"
#include "core/logcat/reader.h"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <sstream>

namespace {

using namespace launchscope;

bool isSound(const logcat::Launch& launch) {
    return !launch.milestones.empty() && !logcat::packageOf(launch.component).empty() &&
           files::decode(launch.component).text == launch.component && launch.displayedMs.value_or(0) >= 0 &&
           std::ranges::all_of(launch.spanMs, [](auto ms) { return ms.value_or(0) >= 0; });
}

} // namespace

/// Any input is either refused with an error, or gives launches with a name in UTF-8 and no negative duration.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    std::istringstream stream(std::string(data, data + size));
    try {
        if (!std::ranges::all_of(logcat::readLog(stream, "input").value().launches, isSound)) {
            std::abort();
        }
    } catch (const files::FileError&) {
        return 0;
    }
    return 0;
}
