#include "core/scenario/manifest/review.h"

#include "core/scenario/checks.h"
#include "core/scenario/input_error.h"
#include "core/scenario/manifest/vocabulary.h"

#include <algorithm>
#include <map>

namespace launchscope::scenario {

namespace {

/// Why Android takes this for no package, process or affinity; empty if it is one.
text::Words flawIn(std::string_view name, bool needsDot) {
    char before = '.';
    for (const char c : name) {
        const bool isLetter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
        const bool mayFollow = (c >= '0' && c <= '9') || c == '_';
        if (!isLetter && c != '.' && (!mayFollow || before == '.')) {
            return text::words("error.install.badCharacter");
        }
        before = c;
    }
    return needsDot && name.find('.') == std::string_view::npos ? text::words("error.install.needsDot") : text::Words();
}

text::Words flawInProcessOrAffinity(std::string_view name) {
    if (name.starts_with(':')) {
        return name.size() == 1 ? text::words("error.install.bareColon") : flawIn(name.substr(1), false);
    }
    if (name.empty() || name == "system") {
        return {};
    }
    const text::Words flaw = flawIn(name, false);
    return flaw.empty() && !flawIn(name, true).empty() ? text::words("error.install.needsDotOrColon") : flaw;
}

class Reviewer {
public:
    Reviewer(const ManifestDocument& document, ManifestAttributes& attributes, const std::string& codeNamespace,
             int target)
        : document_(&document), attributes_(&attributes), codeNamespace_(&codeNamespace), target_(target) {}

    void review() {
        const pugi::xml_node root = document_->root();
        if (const std::string package = root.attribute("package").value();
            !package.empty() && package != "android" && ManifestAttributes::isKnown(package)) {
            checkName(root, "package", package, flawIn(package, true));
        }
        if (const auto user = knownText(root, "sharedUserId"); user && !user->empty() && *user != "android") {
            checkName(root, "android:sharedUserId", *user, flawIn(*user, true));
        }
        checkSdkLevels(root.child("uses-sdk"));
        const pugi::xml_node application = root.child("application");
        if (const pugi::xml_node second = application.next_sibling("application")) {
            attributes_->note(second, text::words("error.manifest.secondApplication"));
        }
        reviewElement(application);
        checkAliasOrder(application);
    }

private:
    [[nodiscard]] std::optional<std::string> knownText(pugi::xml_node element, std::string_view name) const {
        const auto text = attributes_->textOf(element, name);
        return text && ManifestAttributes::isKnown(*text) ? text : std::nullopt;
    }

    void refuse(pugi::xml_node element, const text::Words& why) {
        attributes_->note(element, text::words("error.install.refused", {{"why", why}}));
    }

    void checkName(pugi::xml_node element, std::string_view attribute, std::string_view name, const text::Words& flaw) {
        if (!flaw.empty()) {
            refuse(element, text::words("error.install.badName",
                                        {{"attribute", attribute}, {"name", quotedForMessage(name)}, {"flaw", flaw}}));
        }
    }

    void checkSdkLevels(pugi::xml_node element) {
        constexpr int oldestInstallable = 23;
        const int least = attributes_->levelOf(element, "minSdkVersion").value_or(0);
        if (least > oldestModelledLevel) {
            attributes_->note(element, text::words("error.install.needsNewer", {{"level", least}}));
        }
        if (!targets(oldestInstallable)) {
            attributes_->note(element, text::words("error.install.targetsOlder", {{"level", target_}}));
        }
    }

    void reviewElement(pugi::xml_node element) {
        const std::string_view kind = element.name();
        const ElementVocabulary* vocabulary = vocabularyOf(kind);
        if (vocabulary != nullptr) {
            checkSpelling(element, *vocabulary);
        }
        if (kind == "action" || kind == "category" || kind == "data" || kind == "meta-data") {
            checkLeaf(element);
        } else if (kind == "activity" || kind == "activity-alias" || kind == "service" || kind == "receiver") {
            checkExported(element);
        } else if (kind == "provider" && attributes_->textOf(element, "authorities").value_or("").empty()) {
            lacks(element, "android:authorities");
        }
        for (const std::string_view name : {"process", "taskAffinity"}) {
            if (const auto text = knownText(element, name)) {
                checkName(element, "android:" + std::string(name), *text, flawInProcessOrAffinity(*text));
            }
        }
        if (vocabulary != nullptr) {
            for (const pugi::xml_node child : document_->children(element)) {
                reviewElement(child);
            }
        }
    }

    void lacks(pugi::xml_node element, std::string_view attribute) {
        // The build merges an element with such a rule into a library's, which may have the rest.
        if (!document_->hasMergeRule(element)) {
            refuse(element,
                   text::words("error.install.lacks", {{"element", element.name()}, {"attribute", attribute}}));
        }
    }

    void checkLeaf(pugi::xml_node element) {
        const std::string_view kind = element.name();
        constexpr int emptyNamesRefused = 30;
        const auto name = attributes_->textOf(element, "name");
        if (kind == "data") {
            const auto type = knownText(element, "mimeType");
            if (const std::size_t slash = type.value_or("a/b").find('/');
                type && (slash == 0 || slash >= type->size() - 1 || type->empty())) {
                refuse(element, text::words("error.install.mimeType", {{"type", quotedForMessage(*type)}}));
            }
        } else if (!name || (name->empty() && kind != "meta-data" && targets(emptyNamesRefused))) {
            lacks(element, "android:name");
        } else if (kind == "meta-data" && !attributes_->textOf(element, "value") &&
                   !attributes_->textOf(element, "resource")) {
            lacks(element, "android:value");
        }
    }

    /// An app whose target is not known is taken to be for a current release.
    [[nodiscard]] bool targets(int level) const { return target_ == 0 || target_ >= level; }

    void checkExported(pugi::xml_node element) {
        constexpr int explicitSince = 31;
        if (targets(explicitSince) && !attributes_->textOf(element, "exported") && !document_->hasMergeRule(element) &&
            !document_->filtersOf(element).empty()) {
            const std::string name = quotedForMessage(attributes_->textOf(element, "name").value_or(""));
            attributes_->note(element, text::words("error.install.exported", {{"name", name}}));
        }
    }

    void checkSpelling(pugi::xml_node element, const ElementVocabulary& vocabulary) {
        const auto ignored = [&](pugi::xml_node where, std::string_view name, const text::Words& advice) {
            attributes_->note(where, text::words("error.manifest.ignored",
                                                 {{"name", name}, {"element", element.name()}, {"advice", advice}}));
        };
        const std::string prefix = document_->androidPrefix() + ':';
        for (const pugi::xml_attribute attribute : element.attributes()) {
            const std::string_view written = attribute.name();
            const std::string_view name = written.substr(written.find(':') + 1);
            const bool prefixed = written.starts_with(prefix);
            if (prefixed ? std::ranges::count(vocabulary.attributes, name) > 0 : document_->isOfOthers(written)) {
                continue;
            }
            // A name that is like none may be a newer release's.
            if (prefixed && std::ranges::count(vocabularyOf("activity")->attributes, name) > 0) {
                if (changesLaunches(name)) {
                    ignored(element, written, text::words("error.manifest.onActivityOnly"));
                }
            } else if (const auto nearest = nearestName(name, vocabulary.attributes)) {
                ignored(element, written, text::words("error.advice.nearest", {{"name", prefix + *nearest}}));
            }
        }
        for (const pugi::xml_node child : document_->children(element)) {
            if (const std::string_view name = child.name();
                !name.empty() && std::ranges::count(vocabulary.children, name) == 0) {
                if (const text::Words advice = suggestionFor(name, vocabulary.children);
                    !advice.empty() || vocabularyOf(name) != nullptr) {
                    ignored(child, '<' + std::string(name) + '>',
                            vocabularyOf(name) == nullptr ? advice : text::Words());
                }
            }
        }
    }

    static bool changesLaunches(std::string_view attribute) {
        bool modelled = attribute == "theme";
        forEachKey<Activity>([&](const auto& key) { modelled = modelled || key.name == attribute; });
        return modelled && attribute != "name" && attribute != "exported";
    }

    void checkAliasOrder(pugi::xml_node application) {
        std::multimap<std::string, pugi::xml_node> early;
        std::set<std::string> declared;
        const auto classIn = [&](pugi::xml_node element, std::string_view attribute) {
            return classNamed(attributes_->textOf(element, attribute).value_or(""), *codeNamespace_);
        };
        for (const pugi::xml_node element : document_->children(application)) {
            if (const std::string_view kind = element.name(); kind == "activity") {
                declared.insert(classIn(element, "name"));
            } else if (kind == "activity-alias" && !declared.contains(classIn(element, "targetActivity"))) {
                early.emplace(classIn(element, "targetActivity"), element);
            }
        }
        for (const auto& [target, alias] : early) {
            if (declared.contains(target)) {
                refuse(alias, text::words("error.install.aliasFirst", {{"target", quotedForMessage(target)}}));
            }
        }
    }

    const ManifestDocument* document_;
    ManifestAttributes* attributes_;
    const std::string* codeNamespace_;
    int target_;
};

} // namespace

void reviewManifest(const ManifestDocument& document, ManifestAttributes& attributes, const std::string& codeNamespace,
                    int targetSdkVersion) {
    Reviewer(document, attributes, codeNamespace, targetSdkVersion).review();
}

} // namespace launchscope::scenario
