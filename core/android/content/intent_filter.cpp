#include "core/android/content/intent_filter.h"

#include "core/android/content/uri.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <span>

namespace launchscope::android {

namespace {

bool lists(const std::vector<std::string>& names, std::string_view name) {
    return std::ranges::find(names, name) != names.end();
}

bool takesAuthority(std::string_view authority, const Uri& uri) {
    if (!uri.host) {
        return false;
    }
    auto [wanted, port] = splitPort(authority);
    std::string_view host = *uri.host;
    if (wanted.starts_with('*')) {
        wanted.remove_prefix(1);
        host.remove_prefix(host.size() - std::min(host.size(), wanted.size()));
    }
    const auto lower = [](unsigned char letter) { return std::tolower(letter); };
    return std::ranges::equal(host, wanted, {}, lower, lower) && (port.empty() || port == uri.port);
}

/// The four ways in which a filter can describe a path or a scheme-specific part.
struct Patterns {
    std::span<const std::string> whole;
    std::span<const std::string> prefixes;
    std::span<const std::string> suffixes;
    std::span<const std::string> globs;

    [[nodiscard]] bool empty() const { return whole.empty() && prefixes.empty() && suffixes.empty() && globs.empty(); }
    [[nodiscard]] bool take(std::string_view text) const {
        return std::ranges::find(whole, text) != whole.end() ||
               std::ranges::any_of(prefixes, [&](const auto& prefix) { return text.starts_with(prefix); }) ||
               std::ranges::any_of(suffixes, [&](const auto& suffix) { return text.ends_with(suffix); }) ||
               std::ranges::any_of(globs, [&](const auto& glob) { return matchesGlob(glob, text); });
    }
};

bool typesMatch(std::string_view one, std::string_view other) {
    const auto covers = [](std::string_view pattern, std::string_view type) {
        return pattern == "*/*" || (pattern.ends_with("/*") && type.starts_with(pattern.substr(0, pattern.size() - 1)));
    };
    return one == other || covers(one, other) || covers(other, one);
}

bool uriMatches(const scenario::IntentFilter& filter, std::string_view data) {
    if (filter.schemes.empty() && filter.mimeTypes.empty()) {
        return data.empty();
    }
    const Uri uri(data);
    const std::string scheme = uri.scheme.value_or("");
    if (filter.schemes.empty()) {
        // A filter that only names types also takes local data of those types.
        return scheme.empty() || scheme == "content" || scheme == "file";
    }
    if (!lists(filter.schemes, scheme)) {
        return false;
    }
    const Patterns parts{filter.ssps, filter.sspPrefixes, filter.sspSuffixes, filter.sspPatterns};
    if (!data.empty() && parts.take(uri.schemeSpecificPart)) {
        return true;
    }
    if (filter.hosts.empty()) { // paths count only with a host
        return parts.empty() || data.empty();
    }
    const Patterns paths{filter.paths, filter.pathPrefixes, filter.pathSuffixes, filter.pathPatterns};
    return std::ranges::any_of(filter.hosts, [&](const auto& host) { return takesAuthority(host, uri); }) &&
           (paths.empty() || (uri.path && paths.take(*uri.path)));
}

/// The manifest's parser drops a filter without an action.
bool counts(const scenario::IntentFilter& filter) {
    return !filter.actions.empty();
}

/// An intent without an action passes the action test.
bool passes(const scenario::IntentFilter& filter, const Intent& intent) {
    const bool action = intent.action.empty() ? counts(filter) : lists(filter.actions, intent.action);
    const auto takesType = [&](const std::string& type) { return typesMatch(type, intent.type); };
    const bool type = intent.type.empty() ? filter.mimeTypes.empty() : std::ranges::any_of(filter.mimeTypes, takesType);
    return action && type && uriMatches(filter, intent.data) &&
           std::ranges::all_of(intent.categories, [&](const std::string& name) { return hasCategory(filter, name); });
}

} // namespace

std::vector<scenario::IntentFilter> withFullNames(std::vector<scenario::IntentFilter> filters) {
    for (scenario::IntentFilter& filter : filters) {
        std::ranges::transform(filter.actions, filter.actions.begin(), fullAction);
        std::ranges::transform(filter.categories, filter.categories.begin(), fullCategory);
    }
    return filters;
}

std::vector<scenario::IntentFilter> filtersOf(const scenario::Activity& activity) {
    std::vector<scenario::IntentFilter> filters = withFullNames(activity.intentFilters);
    if (activity.launcher) {
        filters.push_back({.actions = {actionMain}, .categories = {categoryLauncher}});
    }
    if (activity.home) {
        filters.push_back(
            {.actions = {actionMain}, .categories = {categoryHome, categoryDefault}, .priority = activity.priority});
    }
    return filters;
}

bool matches(const scenario::IntentFilter& filter, const Intent& intent) {
    // Filters are looked up by scheme or type, and by action only where those say nothing.
    const bool hasAction = !intent.action.empty();
    const bool isLookedUp = intent.type.empty() ? hasAction
                                                : intent.type.find('/') != std::string::npos &&
                                                      (hasAction || !intent.type.starts_with("*/"));
    return (isLookedUp || lists(filter.schemes, Uri(intent.data).scheme.value_or(":"))) && passes(filter, intent);
}

bool hasProtectedAction(const scenario::IntentFilter& filter) {
    return std::ranges::any_of(std::array{"VIEW", "SEND", "SENDTO", "SEND_MULTIPLE"},
                               [&](const char* action) { return lists(filter.actions, fullAction(action)); });
}

bool admitsExplicit(const std::vector<scenario::IntentFilter>& filters, const Intent& intent) {
    return std::ranges::none_of(filters, counts) ||
           std::ranges::any_of(filters, [&](const auto& filter) { return passes(filter, intent); });
}

bool hasCategory(const scenario::IntentFilter& filter, const std::string& category) {
    return lists(filter.categories, category);
}

} // namespace launchscope::android
