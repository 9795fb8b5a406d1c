#include "core/scenario/manifest/filters.h"

#include "core/scenario/checks.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace launchscope::scenario {

namespace {

/// A manifest has no short names.
void keepLiteral(std::string& name) {
    if (isShortName(name) || name.starts_with('=')) {
        name.insert(0, 1, '=');
    }
}

/// As the build does, before Android sees the pattern.
void unescapeBackslashes(std::string& pattern) {
    for (auto at = pattern.find(R"(\\)"); at != std::string::npos; at = pattern.find(R"(\\)", at + 1)) {
        pattern.erase(at, 1);
    }
}

} // namespace

IntentFilter readFilter(const ManifestDocument& document, ManifestAttributes& attributes, pugi::xml_node element) {
    IntentFilter filter;
    attributes.read(element, "priority", filter.priority);
    const auto collect = [&](std::string_view tag, std::string_view name, std::vector<std::string>& values) {
        for (const pugi::xml_node child : document.children(element, tag)) {
            if (!document.attribute(child, name).empty()) {
                attributes.read(child, name, values.emplace_back());
            }
        }
    };
    collect("action", "name", filter.actions);
    collect("category", "name", filter.categories);
    collect("data", "scheme", filter.schemes);
    collect("data", "mimeType", filter.mimeTypes);
    collect("data", "path", filter.paths);
    collect("data", "pathPrefix", filter.pathPrefixes);
    collect("data", "pathSuffix", filter.pathSuffixes);
    collect("data", "pathPattern", filter.pathPatterns);
    collect("data", "ssp", filter.ssps);
    collect("data", "sspPrefix", filter.sspPrefixes);
    collect("data", "sspSuffix", filter.sspSuffixes);
    collect("data", "sspPattern", filter.sspPatterns);
    for (const pugi::xml_node data : document.children(element, "data")) {
        if (!document.attribute(data, "host").empty()) {
            attributes.read(data, "host", filter.hosts.emplace_back());
            if (const auto port = attributes.textOf(data, "port")) {
                filter.hosts.back() += ':' + *port;
            }
        }
        for (auto [name, patterns] : {std::pair("pathAdvancedPattern", &filter.pathPatterns),
                                      std::pair("sspAdvancedPattern", &filter.sspPatterns)}) {
            if (!document.attribute(data, name).empty()) {
                patterns->emplace_back(".*");
                attributes.note(data, text::words("error.manifest.advancedPattern", {{"attribute", name}}));
            }
        }
    }
    std::ranges::for_each(filter.actions, keepLiteral);
    std::ranges::for_each(filter.categories, keepLiteral);
    std::ranges::for_each(filter.pathPatterns, unescapeBackslashes);
    std::ranges::for_each(filter.sspPatterns, unescapeBackslashes);
    return filter;
}

bool handlesMain(const IntentFilter& filter, std::string_view category) {
    return std::ranges::count(filter.actions, "android.intent.action.MAIN") > 0 &&
           std::ranges::count(filter.categories, fmt::format("android.intent.category.{}", category)) > 0;
}

} // namespace launchscope::scenario
