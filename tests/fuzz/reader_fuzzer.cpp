// One libFuzzer target for the readers of users' files; scripts/fuzz builds and runs it.
#include "core/files/decode.h"
#include "core/scenario/input_error.h"
#include "core/scenario/manifest/manifest.h"
#include "core/scenario/reader.h"
#include "core/scenario/source_file.h"
#include "core/scenario/writer.h"

#include <cstdint>
#include <cstdlib>
#include <optional>

namespace {

using namespace launchscope;

std::optional<scenario::Scenario> readOrRefuse(std::string_view bytes, const std::string& origin) {
    try {
        const std::string text = files::decode(bytes).text;
        return scenario::isXml(text) ? scenario::scenarioForManifest(text, origin, "p")
                                     : scenario::parseScenario(text, origin);
    } catch (const files::DecodeError&) {
        return std::nullopt;
    } catch (const scenario::InputError&) {
        return std::nullopt;
    }
}

} // namespace

/// Any input is either refused with an error or gives a scenario that can be saved and read again.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string_view bytes(reinterpret_cast<const char*>(data), size);
    const std::string origin = "input";
    if (const auto read = readOrRefuse(bytes, origin); read && readOrRefuse(scenario::toYaml(*read), origin) != read) {
        std::abort();
    }
    return 0;
}
