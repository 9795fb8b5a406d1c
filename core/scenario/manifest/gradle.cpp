#include "core/scenario/manifest/gradle.h"

#include "core/scenario/input_error.h"
#include "core/scenario/source_file.h"
#include "core/scenario/values.h"

#include <charconv>
#include <sstream>

namespace launchscope::scenario {

namespace {

struct GradleScript {
    std::filesystem::path file;
    std::string text;
};

/// Empty if there is none, or it cannot be read.
GradleScript gradleScriptNear(const std::filesystem::path& manifest) {
    std::error_code error;
    std::filesystem::path folder = std::filesystem::absolute(manifest, error).lexically_normal();
    try {
        for (int level = 0; level <= 2; ++level) {
            folder = folder.parent_path();
            for (const char* name : {"build.gradle.kts", "build.gradle"}) {
                if (const std::filesystem::path file = folder / name; std::filesystem::is_regular_file(file, error)) {
                    Notes ignored; // what is looked for is ASCII in any encoding
                    return {file, readSourceFile(file.string(), ignored)};
                }
            }
        }
    } catch (const InputError&) {
        return {};
    }
    return {};
}

/// What follows the property in each `property value`, `property = value` or `property(value)` on a line of its own.
std::vector<std::string> valuesGivenTo(std::string_view property, const std::string& script) {
    std::vector<std::string> values;
    std::istringstream lines(script);
    for (std::string line; std::getline(lines, line);) {
        std::string_view rest = trimmed(std::string_view(line).substr(0, line.find("//")));
        if (!rest.starts_with(property)) {
            continue;
        }
        rest.remove_prefix(property.size());
        const auto first = rest.find_first_not_of(" \t=(");
        const auto last = rest.find_last_not_of(");");
        if (first <= last && last != std::string_view::npos) {
            values.emplace_back(rest.substr(first, last - first + 1));
        }
    }
    return values;
}

/// The first value in quotes that is not computed.
std::string literalOf(const std::string& script, std::string_view property) {
    for (const std::string& value : valuesGivenTo(property, script)) {
        if (value.size() >= 2 && (value.front() == '"' || value.front() == '\'') && value.back() == value.front() &&
            value.find_first_of("$\"' /", 1) == value.size() - 1) {
            return value.substr(1, value.size() - 2);
        }
    }
    return {};
}

} // namespace

std::optional<GradleNames> gradleNamesNear(const std::filesystem::path& manifest) {
    const GradleScript script = gradleScriptNear(manifest);
    GradleNames names = {script.file, literalOf(script.text, "applicationId"), literalOf(script.text, "namespace")};
    return names.applicationId.empty() && names.codeNamespace.empty() ? std::nullopt : std::optional(std::move(names));
}

std::optional<GradleTarget> gradleTargetNear(const std::filesystem::path& manifest) {
    const GradleScript script = gradleScriptNear(manifest);
    for (const std::string_view property : {"targetSdk", "targetSdkVersion"}) {
        for (const std::string& value : valuesGivenTo(property, script.text)) {
            const char* const end = std::to_address(value.end());
            int level = 0;
            if (std::from_chars(value.data(), end, level).ptr == end && level > 0) {
                return GradleTarget{script.file, level};
            }
        }
    }
    return std::nullopt;
}

} // namespace launchscope::scenario
