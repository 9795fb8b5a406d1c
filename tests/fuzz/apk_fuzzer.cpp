// The libFuzzer target for APKs, compiled manifests and resource tables; scripts/fuzz --apks builds and runs it.
#include "core/scenario/input_error.h"
#include "core/scenario/manifest/manifest.h"
#include "core/scenario/manifest/themes.h"
#include "core/scenario/reader.h"
#include "core/scenario/source_file.h"
#include "core/scenario/writer.h"

#include <fmt/format.h>

#include <cstdint>
#include <cstdlib>
#include <sstream>

namespace {

using namespace launchscope;

/// Inside a zip, a checksum would turn away nearly every change, so a table is also tried bare.
void lookThrough(const std::string& bytes) {
    try {
        const scenario::ResourceTable table(bytes);
        for (std::uint32_t type = 1; type < 6; ++type) {
            for (std::uint32_t entry = 0; entry < 6; ++entry) {
                const std::uint32_t id = 0x7F00'0000 | (type << 16U) | entry;
                std::ignore = table.textOf(id);
                std::ignore = table.defaultTextOf(id);
                scenario::traitsOfTheme(fmt::format("@ref/{:#x}", id), &table);
            }
        }
    } catch (const scenario::DamagedChunk&) {
        return;
    }
}

std::optional<scenario::Scenario> appIn(const std::string& bytes) {
    try {
        std::istringstream stream(bytes);
        scenario::Notes notes;
        const scenario::SourceFile source = scenario::readSource(stream, "input", notes);
        return scenario::scenarioForManifest(source.text, "input", "a.b", source.resources.get());
    } catch (const scenario::InputError&) {
        return std::nullopt;
    }
}

} // namespace

/// Any input is either refused with an error, or gives a scenario that can be saved and read again.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string bytes(data, data + size);
    if (bytes.starts_with('\2')) {
        lookThrough(bytes);
    } else if (const auto read = appIn(bytes);
               read && scenario::parseScenario(scenario::toYaml(*read), "input") != *read) {
        std::abort();
    }
    return 0;
}
