#pragma once

#include <pugixml.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace launchscope::scenario {

/// A manifest as XML, within the limits. No entity is expanded but XML's own five.
class ManifestDocument {
public:
    /// Throws InputError.
    ManifestDocument(std::string_view text, const std::string& path);

    [[nodiscard]] pugi::xml_node root() const { return document_.document_element(); }
    [[nodiscard]] int lineOf(pugi::xml_node element) const { return lineAt(element.offset_debug()); }
    /// An android: attribute, whatever prefix the file gives that namespace.
    [[nodiscard]] pugi::xml_attribute attribute(pugi::xml_node element, std::string_view name) const;
    /// Without those that tools:node removes.
    [[nodiscard]] std::vector<pugi::xml_node> children(pugi::xml_node parent, std::string_view name = {}) const;
    /// Those that count: Android drops a filter without an action from all but a service.
    [[nodiscard]] std::vector<pugi::xml_node> filtersOf(pugi::xml_node component) const;
    [[nodiscard]] const std::string& androidPrefix() const { return android_; }
    /// The attribute's name has a prefix that the file declares for something else than Android, or is a declaration.
    [[nodiscard]] bool isOfOthers(std::string_view attribute) const;
    [[nodiscard]] bool hasMergeRule(pugi::xml_node element) const;
    [[nodiscard]] bool isCompiled() const;

private:
    [[nodiscard]] int lineAt(std::ptrdiff_t offset) const;
    [[nodiscard]] std::string prefixOf(std::string_view uri, std::string_view usual) const;

    pugi::xml_document document_;
    std::vector<std::ptrdiff_t> lineEnds_;
    std::string android_;
    std::string tools_;
};

} // namespace launchscope::scenario
