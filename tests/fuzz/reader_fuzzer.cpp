// One libFuzzer target for the readers of users' files; scripts/fuzz builds and runs it.
#include "core/files/decode.h"
#include "core/lesson/reader.h"
#include "core/scenario/input_error.h"
#include "core/scenario/manifest/manifest.h"
#include "core/scenario/names.h"
#include "core/scenario/reader.h"
#include "core/scenario/source_file.h"
#include "core/scenario/writer.h"
#include "core/scenario/yaml_reader.h"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <optional>

namespace {

using namespace launchscope;

/// A `manifest:` key would have the reader open whatever path the fuzzer makes up.
bool mayNameAFile(const scenario::YamlNode& node) {
    return scenario::sameName(std::string_view(node.key).substr(node.key.find(':') + 1), "manifest") ||
           std::ranges::any_of(node.children, mayNameAFile);
}

std::optional<scenario::Scenario> readOrRefuse(std::string_view bytes, const std::string& origin) {
    try {
        const std::string text = files::decode(bytes).text;
        if (scenario::isXml(text)) {
            return scenario::scenarioForManifest(text, origin, "p");
        }
        const scenario::YamlNode root = scenario::parseYaml(text, origin);
        if (mayNameAFile(root)) {
            return std::nullopt;
        }
        if (entryNamed(root, "scenario") != nullptr) {
            const lesson::Lesson read = lesson::parseLesson(text, origin);
            if (!read.setting.scenario || read.stops.empty()) {
                std::abort();
            }
            return std::nullopt;
        }
        return scenario::parseScenario(text, origin);
    } catch (const files::DecodeError&) {
        return std::nullopt;
    } catch (const scenario::InputError&) {
        return std::nullopt;
    }
}

} // namespace

/// Any input is either refused with an error or gives a whole lesson, or a scenario that can be saved and read again.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string_view bytes(reinterpret_cast<const char*>(data), size);
    const std::string origin = "input";
    if (const auto read = readOrRefuse(bytes, origin); read && readOrRefuse(scenario::toYaml(*read), origin) != read) {
        std::abort();
    }
    return 0;
}
