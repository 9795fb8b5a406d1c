#pragma once

#include "core/scenario/manifest/document.h"
#include "core/scenario/manifest/resource_table.h"
#include "core/scenario/manifest/vocabulary.h"
#include "core/scenario/schema.h"
#include "core/scenario/values.h"

#include <algorithm>
#include <optional>
#include <set>
#include <string>
#include <string_view>

namespace launchscope::scenario {

/// Reads android: attributes. A value that only the app's build or resources could supply is noted, never guessed.
class ManifestAttributes {
public:
    /// The document, the notes and the resources, if there are any, must outlive it.
    ManifestAttributes(const ManifestDocument& document, const ResourceTable* resources, std::string path,
                       std::string applicationId, Notes& notes);

    /// Sets each member whose key is the name of an attribute that Android reads on this element.
    template <HasSchema Record>
    void readAll(pugi::xml_node element, Record& record) {
        const std::vector<std::string>& allowed = vocabularyOf(element.name())->attributes;
        forEachKey<Record>([&](const auto& key) {
            if (std::ranges::binary_search(allowed, key.name, std::less<>())) {
                read(element, key.name, record.*key.member);
            }
        });
    }

    /// Leaves `value` as it is if the attribute is absent or, unless it is text, cannot be known.
    template <class Value>
    void read(pugi::xml_node element, std::string_view name, Value& value) {
        if (const auto text = textOf(element, name)) {
            assign({element, name, *text}, value);
        }
    }

    /// With ${applicationId} filled in, and a resource that has one value on every device.
    [[nodiscard]] std::optional<std::string> textOf(pugi::xml_node element, std::string_view name) const;
    /// Empty if it is absent or, with a note, cannot be known.
    std::string knownTextOf(pugi::xml_node element, std::string_view name);
    /// Unset unless it is an API level in digits.
    [[nodiscard]] std::optional<int> levelOf(pugi::xml_node element, std::string_view name) const;
    /// It has no placeholder, resource reference or entity.
    static bool isKnown(std::string_view text);

    /// A note that has been made before is not repeated.
    void note(pugi::xml_node element, const text::Words& remark);
    [[noreturn]] void fail(pugi::xml_node element, const text::Words& cause) const;

private:
    struct Found {
        pugi::xml_node element;
        std::string_view name;
        std::string_view text;
    };

    void assign(const Found& found, std::string& value);
    void assign(const Found& found, std::optional<std::string>& value) { assign(found, value.emplace()); }
    void assign(const Found& found, bool& value) { parse(found, value, parseBool); }
    void assign(const Found& found, std::optional<bool>& value) { parse(found, value, parseBool); }
    void assign(const Found& found, int& value) { parse(found, value, parseInteger); }

    void assign(const Found& found, std::optional<LaunchMode>& value) { assign(found, value.emplace()); }

    /// Lists are made of elements, or have a syntax of their own.
    template <class Item>
    void assign(const Found& /*found*/, std::vector<Item>& /*items*/) {}

    /// Tools that print a compiled manifest give these as numbers, which are in the order of the names.
    template <class Enum>
        requires std::is_enum_v<Enum>
    void assign(const Found& found, Enum& value) {
        parse(found, value, [](std::string_view text) {
            const std::size_t digit =
                text.size() == 1 ? static_cast<std::size_t>(text[0] - '0') : std::string_view::npos;
            return digit < namesOf<Enum>().size() ? static_cast<Enum>(digit) : parseEnum<Enum>(text);
        });
    }

    template <class Value, class Parse>
    void parse(const Found& found, Value& value, const Parse& parseText) {
        if (!isKnown(found.text)) {
            noteUnknown(found, text::words("error.manifest.defaultUsed"));
            return;
        }
        try {
            value = parseText(found.text);
        } catch (const BadValue& error) {
            fail(found.element, text::prefixed("android:" + std::string(found.name) + ": ", error.causeInBoth()));
        }
    }

    void noteUnknown(const Found& found, const text::Words& consequence);

    const ManifestDocument* document_;
    const ResourceTable* resources_;
    std::string path_;
    std::string applicationId_;
    Notes* notes_;
    std::set<std::string> noted_;
};

} // namespace launchscope::scenario
