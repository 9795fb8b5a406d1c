#include "core/scenario/source_file.h"

#include "core/files/decode.h"
#include "core/files/read.h"
#include "core/scenario/input_error.h"
#include "core/scenario/values.h"

#include <array>
#include <fstream>

namespace launchscope::scenario {

namespace {

/// Looks at the first bytes only, as an APK is usually over the size limit.
void refuseCompiledApp(const std::string& path) {
    using namespace std::string_view_literals;
    if (std::error_code ignored; !std::filesystem::is_regular_file(path, ignored)) {
        return; // a pipe can be read only once
    }
    std::array<char, 4> start{};
    std::ifstream(path, std::ios::binary).read(start.data(), start.size());
    const std::string_view magic(start.data(), start.size());
    if (magic == "PK\3\4"sv || magic == "\3\0\x08\0"sv) {
        throw InputError(path, 0,
                         text::words("error.manifest.compiled",
                                     {{"what", magic.starts_with("PK") ? text::words("error.noun.archive")
                                                                       : text::words("error.noun.compiledManifest")}}));
    }
}

/// What an XML declaration names; empty if there is none.
std::string declaredEncoding(std::string_view bytes) {
    const std::string_view declaration = bytes.starts_with("<?xml") ? bytes.substr(0, bytes.find('>')) : "";
    const auto open = declaration.find_first_of("\"'", declaration.find("encoding"));
    if (open == std::string_view::npos) {
        return {};
    }
    const std::string_view rest = declaration.substr(open + 1);
    const std::string_view name = rest.substr(0, rest.find_first_of("\"'/"));
    // Editors change a file's encoding and leave its declaration as it was.
    return sameName(name, "UTF-8") || sameName(name, "UTF-16") ? std::string() : std::string(name);
}

} // namespace

text::Words nestedTooDeeply() {
    return text::words("error.file.tooDeep", {{"limit", maxNesting}});
}

std::string readSourceFile(const std::string& path, Notes& notes) {
    refuseCompiledApp(path);
    try {
        const std::string bytes = files::readBytes(path, maxFileMebibytes);
        files::DecodedText decoded = files::decode(bytes, declaredEncoding(bytes));
        if (!decoded.guessedEncoding.empty()) {
            notes.add(
                located(path, 0, text::words("error.file.guessedEncoding", {{"encoding", decoded.guessedEncoding}})));
        }
        return std::move(decoded.text);
    } catch (const files::FileError& error) {
        throw InputError(path, 0, error.causeInBoth());
    } catch (const files::DecodeError& error) {
        throw InputError(path, error.line(), error.causeInBoth());
    }
}

bool isXml(std::string_view text) {
    return trimmed(text).starts_with('<');
}

} // namespace launchscope::scenario
