#include "core/scenario/manifest/gradle.h"

#include "core/scenario/input_error.h"
#include "core/scenario/source_file.h"
#include "core/scenario/values.h"

#include <sstream>

namespace launchscope::scenario {

namespace {

/// The first `property "value"` or `property = "value"` on a line of its own whose value is not computed.
std::string literalOf(const std::string& script, std::string_view property) {
    std::istringstream lines(script);
    for (std::string line; std::getline(lines, line);) {
        std::string_view rest = trimmed(std::string_view(line).substr(0, line.find("//")));
        if (!rest.starts_with(property)) {
            continue;
        }
        rest.remove_prefix(property.size());
        const auto open = rest.find_first_not_of(" \t=(");
        const auto close = rest.find_last_not_of(");");
        if (open < close && close != std::string_view::npos && (rest[open] == '"' || rest[open] == '\'') &&
            rest[close] == rest[open]) {
            const std::string_view value = rest.substr(open + 1, close - open - 1);
            if (value.find_first_of("$\"' /") == std::string_view::npos) {
                return std::string(value);
            }
        }
    }
    return {};
}

std::optional<GradleNames> namesIn(const std::filesystem::path& file) {
    try {
        Notes ignored; // the names are ASCII in any encoding
        const std::string script = readSourceFile(file.string(), ignored);
        GradleNames names = {file, literalOf(script, "applicationId"), literalOf(script, "namespace")};
        return names.applicationId.empty() && names.codeNamespace.empty() ? std::nullopt
                                                                          : std::optional(std::move(names));
    } catch (const InputError&) {
        return std::nullopt;
    }
}

} // namespace

std::optional<GradleNames> gradleNamesNear(const std::filesystem::path& manifest) {
    std::error_code error;
    std::filesystem::path folder = std::filesystem::absolute(manifest, error).lexically_normal();
    for (int level = 0; level <= 2; ++level) {
        folder = folder.parent_path();
        for (const char* name : {"build.gradle.kts", "build.gradle"}) {
            if (std::filesystem::is_regular_file(folder / name, error)) {
                return namesIn(folder / name);
            }
        }
    }
    return std::nullopt;
}

} // namespace launchscope::scenario
