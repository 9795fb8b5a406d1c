#include "core/scenario/manifest/build_settings.h"

#include "core/scenario/input_error.h"
#include "core/scenario/manifest/gradle.h"

#include <algorithm>
#include <filesystem>

namespace launchscope::scenario {

namespace {

/// Compiled, printed from a compiled one, or merged, which only its folder tells.
bool isBuildOutput(const ManifestDocument& document, const std::string& path) {
    if (document.isCompiled() || !document.attribute(document.root(), "compileSdkVersion").empty() ||
        !document.root().attribute("platformBuildVersionCode").empty()) {
        return true;
    }
    std::error_code error;
    const std::string place = std::filesystem::absolute(path, error).lexically_normal().generic_string();
    return place.find("/build/intermediates/") != std::string::npos;
}

} // namespace

PackageNames packageNamesOf(const ManifestDocument& document, const std::string& path, const std::string& given,
                            Notes& notes) {
    const std::string declared(trimmed(document.root().attribute("package").value()));
    if (!declared.empty() && ManifestAttributes::isKnown(declared)) {
        return {given.empty() ? declared : given, declared};
    }
    const auto gradle = gradleNamesNear(path);
    std::string id = given;
    if (gradle) {
        notes.files.push_back(gradle->file.string());
    }
    if (id.empty()) {
        notes.packageAssumed = !gradle;
        id = !gradle                         ? "com.example.app"
             : gradle->applicationId.empty() ? gradle->codeNamespace
                                             : gradle->applicationId;
        notes.add(located(
            path, document.lineOf(document.root()),
            gradle ? text::words("error.manifest.packageFromGradle", {{"package", id}, {"file", gradle->file.string()}})
                   : text::words("error.manifest.packageAssumed", {{"package", id}})));
    }
    return {id, gradle && !gradle->codeNamespace.empty() ? gradle->codeNamespace : id};
}

int targetSdkVersionOf(const ManifestDocument& document, ManifestAttributes& attributes, const std::string& path,
                       Notes& notes) {
    const pugi::xml_node levels = document.root().child("uses-sdk");
    const bool isBuilt = isBuildOutput(document, path);
    // Gradle's value overrides the manifest's.
    if (const auto gradle = isBuilt ? std::nullopt : gradleTargetNear(path)) {
        const std::string file = gradle->file.string();
        if (std::ranges::count(notes.files, file) == 0) {
            notes.files.push_back(file);
        }
        attributes.note(document.root(),
                        text::words("error.manifest.targetFromGradle", {{"level", gradle->level}, {"file", file}}));
        return gradle->level;
    }
    const bool fallsBack = isBuilt && document.attribute(levels, "targetSdkVersion").empty();
    const std::string_view name = fallsBack ? "minSdkVersion" : "targetSdkVersion";
    if (document.attribute(levels, name).empty()) {
        // Android's default. In text, a decompiler may have moved <uses-sdk> to a file of its own.
        return document.isCompiled() ? 1 : 0;
    }
    // A preview's code name stands for the release that it runs on.
    return attributes.knownTextOf(levels, name).empty() ? 0 : attributes.levelOf(levels, name).value_or(0);
}

} // namespace launchscope::scenario
