#include "core/android/content/intent.h"

#include "core/scenario/checks.h"

namespace launchscope::android {

namespace {

constexpr std::string_view actionPrefix = "android.intent.action.";
constexpr std::string_view categoryPrefix = "android.intent.category.";

std::string withPrefix(std::string_view prefix, const std::string& name) {
    if (name.starts_with('=')) {
        return name.substr(1);
    }
    return scenario::isShortName(name) ? std::string(prefix) + name : name;
}

std::string withoutPrefix(std::string_view prefix, const std::string& name) {
    return name.starts_with(prefix) ? name.substr(prefix.size()) : name;
}

} // namespace

ComponentName::ComponentName(const std::string& package, const std::string& name)
    : package_(package), className_(scenario::classNamed(name, package)),
      flat_(package + '/' + className_.substr(className_.starts_with(package + '.') ? package.size() : 0)) {}

std::string_view ComponentName::simpleName() const {
    return std::string_view(className_).substr(className_.rfind('.') + 1);
}

bool Intent::isMain(const std::string& category) const {
    return action == actionMain && categories.size() == 1 && categories.contains(category) && data.empty() &&
           type.empty();
}

bool Intent::filterEquals(const Intent& other) const {
    return action == other.action && categories == other.categories && data == other.data && type == other.type &&
           package == other.package && component == other.component;
}

std::string Intent::describe() const {
    std::string text;
    const auto add = [&](std::string_view name, const std::string& value) {
        if (!value.empty()) {
            text.append(text.empty() ? "" : " ").append(name).append("=").append(value);
        }
    };
    std::string listed;
    for (const std::string& category : categories) {
        listed.append(listed.empty() ? "[" : ",").append(withoutPrefix(categoryPrefix, category));
    }
    add("act", withoutPrefix(actionPrefix, action));
    add("cat", listed.empty() ? listed : listed + ']');
    add("dat", data);
    add("typ", type);
    add("pkg", package);
    return text;
}

std::string Intent::describeWhole() const {
    const std::string rest = describe();
    return component.empty() ? rest : rest + (rest.empty() ? "cmp=" : " cmp=") + component.flat();
}

ComponentName componentNamed(const std::string& target, const std::string& package) {
    const auto slash = target.find('/');
    return slash == std::string::npos ? ComponentName(package, target)
                                      : ComponentName(target.substr(0, slash), target.substr(slash + 1));
}

Intent intentOf(const scenario::Action& step, const std::string& package) {
    const scenario::StartOptions& options = step.start;
    Intent intent{.action = fullAction(options.action),
                  .data = options.data,
                  .type = options.type,
                  .component = step.target.empty() ? ComponentName() : componentNamed(step.target, package),
                  .flags = options.flags};
    for (const std::string& category : options.categories) {
        intent.categories.insert(fullCategory(category));
    }
    return intent;
}

std::string fullAction(const std::string& name) {
    return withPrefix(actionPrefix, name);
}

std::string fullCategory(const std::string& name) {
    return withPrefix(categoryPrefix, name);
}

} // namespace launchscope::android
