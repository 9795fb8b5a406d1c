#include "core/scenario/manifest/document.h"

#include "core/scenario/input_error.h"
#include "core/scenario/manifest/vocabulary.h"
#include "core/scenario/source_file.h"

#include <fmt/format.h>

#include <algorithm>

namespace launchscope::scenario {

namespace {

struct TooDeepFinder : pugi::xml_tree_walker {
    pugi::xml_node found;

    bool for_each(pugi::xml_node& node) override {
        if (node.type() == pugi::node_element && static_cast<std::size_t>(depth()) >= maxNesting) {
            found = node;
        }
        return found.empty();
    }
};

} // namespace

ManifestDocument::ManifestDocument(std::string_view text, const std::string& path) {
    for (auto end = text.find('\n'); end != std::string_view::npos; end = text.find('\n', end + 1)) {
        lineEnds_.push_back(static_cast<std::ptrdiff_t>(end));
    }
    const pugi::xml_parse_result parsed =
        document_.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
    if (parsed.status != pugi::status_ok) {
        throw InputError(path, lineAt(parsed.offset),
                         text::words("error.manifest.malformed", {{"cause", parsed.description()}}));
    }
    if (TooDeepFinder finder; !document_.traverse(finder)) {
        throw InputError(path, lineOf(finder.found), nestedTooDeeply());
    }
    if (std::string_view(root().name()) != "manifest") {
        throw InputError(path, lineOf(root()), text::words("error.manifest.wrongRoot", {{"element", root().name()}}));
    }
    android_ = prefixOf(androidNamespace, "android");
    tools_ = prefixOf("http://schemas.android.com/tools", "tools");
}

pugi::xml_attribute ManifestDocument::attribute(pugi::xml_node element, std::string_view name) const {
    return element.attribute(fmt::format("{}:{}", android_, name).c_str());
}

std::vector<pugi::xml_node> ManifestDocument::children(pugi::xml_node parent, std::string_view name) const {
    const std::string mergeRule = tools_ + ":node";
    std::vector<pugi::xml_node> kept;
    for (const pugi::xml_node child : parent.children()) {
        const std::string_view rule = child.attribute(mergeRule.c_str()).value();
        if (rule != "remove" && rule != "removeAll" && (name.empty() || name == child.name())) {
            kept.push_back(child);
        }
    }
    return kept;
}

std::vector<pugi::xml_node> ManifestDocument::filtersOf(pugi::xml_node component) const {
    std::vector<pugi::xml_node> filters = children(component, "intent-filter");
    if (std::string_view(component.name()) != "service") {
        std::erase_if(filters, [this](pugi::xml_node filter) { return children(filter, "action").empty(); });
    }
    return filters;
}

bool ManifestDocument::isOfOthers(std::string_view attribute) const {
    const std::string prefix(attribute.substr(0, attribute.find(':')));
    return prefix == "xmlns" || prefix == tools_ ||
           (prefix != attribute && !root().attribute(("xmlns:" + prefix).c_str()).empty());
}

bool ManifestDocument::hasMergeRule(pugi::xml_node element) const {
    return !element.attribute((tools_ + ":node").c_str()).empty() ||
           !element.attribute((tools_ + ":replace").c_str()).empty();
}

bool ManifestDocument::isCompiled() const {
    return !root().attribute(compiledMark).empty();
}

int ManifestDocument::lineAt(std::ptrdiff_t offset) const {
    return 1 + static_cast<int>(std::ranges::lower_bound(lineEnds_, offset) - lineEnds_.begin());
}

std::string ManifestDocument::prefixOf(std::string_view uri, std::string_view usual) const {
    constexpr std::string_view declaration = "xmlns:";
    for (const pugi::xml_attribute candidate : root().attributes()) {
        if (const std::string_view name = candidate.name(); name.starts_with(declaration) && uri == candidate.value()) {
            return std::string(name.substr(declaration.size()));
        }
    }
    return std::string(usual);
}

} // namespace launchscope::scenario
