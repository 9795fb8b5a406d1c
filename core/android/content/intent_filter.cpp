#include "core/android/content/intent_filter.h"

#include <algorithm>

namespace launchscope::android {

namespace {

bool lists(const std::vector<std::string>& names, std::string_view name) {
    return std::ranges::find(names, name) != names.end();
}

std::string_view schemeOf(std::string_view uri) {
    const auto colon = uri.find(':');
    return colon == std::string_view::npos ? std::string_view() : uri.substr(0, colon);
}

std::string_view hostOf(std::string_view uri) {
    const auto slashes = uri.find("://");
    if (slashes == std::string_view::npos) {
        return {};
    }
    std::string_view authority = uri.substr(slashes + 3);
    authority = authority.substr(0, authority.find_first_of("/?#"));
    authority.remove_prefix(authority.rfind('@') + 1);
    return authority.substr(0, authority.find(':'));
}

bool typesMatch(std::string_view one, std::string_view other) {
    const auto covers = [](std::string_view pattern, std::string_view type) {
        return pattern == "*/*" || (pattern.ends_with("/*") && type.starts_with(pattern.substr(0, pattern.size() - 1)));
    };
    return one == other || covers(one, other) || covers(other, one);
}

bool uriMatches(const scenario::IntentFilter& filter, std::string_view uri) {
    const std::string_view scheme = schemeOf(uri);
    if (filter.schemes.empty()) {
        // A filter that only names types also takes local data of those types.
        return filter.mimeTypes.empty() ? uri.empty() : scheme.empty() || scheme == "content" || scheme == "file";
    }
    const std::string_view host = hostOf(uri);
    const auto takesHost = [&](std::string_view pattern) {
        return pattern.starts_with('*') ? !host.empty() && host.ends_with(pattern.substr(1)) : pattern == host;
    };
    return lists(filter.schemes, scheme) && (filter.hosts.empty() || std::ranges::any_of(filter.hosts, takesHost));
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

std::vector<scenario::IntentFilter> filtersOf(const scenario::Activity& activity) {
    std::vector<scenario::IntentFilter> filters = activity.intentFilters;
    for (scenario::IntentFilter& filter : filters) {
        std::ranges::transform(filter.actions, filter.actions.begin(), fullAction);
        std::ranges::transform(filter.categories, filter.categories.begin(), fullCategory);
    }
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
    // Filters are looked up by type, scheme or action, so an intent with none of them finds nothing.
    return (!intent.action.empty() || !intent.data.empty() || !intent.type.empty()) && passes(filter, intent);
}

bool admitsExplicit(const std::vector<scenario::IntentFilter>& filters, const Intent& intent) {
    return std::ranges::none_of(filters, counts) ||
           std::ranges::any_of(filters, [&](const auto& filter) { return passes(filter, intent); });
}

bool hasCategory(const scenario::IntentFilter& filter, const std::string& category) {
    return lists(filter.categories, category);
}

} // namespace launchscope::android
