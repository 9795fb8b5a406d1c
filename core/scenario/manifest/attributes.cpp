#include "core/scenario/manifest/attributes.h"

#include "core/scenario/input_error.h"

namespace launchscope::scenario {

ManifestAttributes::ManifestAttributes(const ManifestDocument& document, const ResourceTable* resources,
                                       std::string path, std::string applicationId, Notes& notes)
    : document_(&document), resources_(resources), path_(std::move(path)), applicationId_(std::move(applicationId)),
      notes_(&notes) {}

std::optional<std::string> ManifestAttributes::textOf(pugi::xml_node element, std::string_view name) const {
    const pugi::xml_attribute attribute = document_->attribute(element, name);
    if (attribute.empty()) {
        return std::nullopt;
    }
    if (const auto id = resourceIdIn(attribute.value()); id && resources_ != nullptr && name != "theme") {
        // A label is translated, and any of its languages will do.
        return (name == "label" ? resources_->defaultTextOf(*id) : resources_->textOf(*id)).value_or(attribute.value());
    }
    constexpr std::string_view placeholder = "${applicationId}";
    std::string_view rest = trimmed(attribute.value());
    std::string text;
    for (auto at = rest.find(placeholder); at != std::string_view::npos; at = rest.find(placeholder)) {
        text.append(rest.substr(0, at)).append(applicationId_);
        rest.remove_prefix(at + placeholder.size());
    }
    return text.append(rest);
}

std::string ManifestAttributes::knownTextOf(pugi::xml_node element, std::string_view name) {
    std::string text = textOf(element, name).value_or("");
    if (!isKnown(text)) {
        noteUnknown({element, name, text}, text::words("error.manifest.defaultUsed"));
        text.clear();
    }
    return text;
}

std::optional<int> ManifestAttributes::levelOf(pugi::xml_node element, std::string_view name) const {
    try {
        const int level = parseInteger(textOf(element, name).value_or("0"));
        return level > 0 ? std::optional(level) : std::nullopt;
    } catch (const BadValue&) {
        return std::nullopt;
    }
}

bool ManifestAttributes::isKnown(std::string_view text) {
    const bool hasEntity = text.find(';', text.find('&')) != std::string_view::npos;
    return !text.starts_with('@') && !text.starts_with('?') && text.find("${") == std::string_view::npos && !hasEntity;
}

void ManifestAttributes::note(pugi::xml_node element, const text::Words& remark) {
    if (noted_.insert(remark.english).second) {
        notes_->add(located(path_, document_->lineOf(element), remark));
    }
}

void ManifestAttributes::fail(pugi::xml_node element, const text::Words& cause) const {
    throw InputError(path_, document_->lineOf(element), cause);
}

void ManifestAttributes::assign(const Found& found, std::string& value) {
    if (!isKnown(found.text)) {
        noteUnknown(found, text::words("error.manifest.keptAsWritten"));
    }
    value = found.text;
}

void ManifestAttributes::noteUnknown(const Found& found, const text::Words& consequence) {
    if (resources_ != nullptr) {
        note(found.element,
             text::words("error.manifest.variesByDevice", {{"attribute", found.name}, {"consequence", consequence}}));
        return;
    }
    note(found.element, text::words("error.manifest.unresolved", {{"attribute", found.name},
                                                                  {"value", quotedForMessage(found.text)},
                                                                  {"consequence", consequence}}));
}

} // namespace launchscope::scenario
