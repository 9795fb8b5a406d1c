#pragma once

#include "core/scenario/action.h"

#include <set>
#include <string>
#include <string_view>

namespace launchscope::android {

namespace flag = scenario::flag;

inline constexpr const char* actionMain = "android.intent.action.MAIN";
inline constexpr const char* actionFactoryTest = "android.intent.action.FACTORY_TEST";
inline constexpr const char* actionBootCompleted = "android.intent.action.BOOT_COMPLETED";
inline constexpr const char* actionLockedBootCompleted = "android.intent.action.LOCKED_BOOT_COMPLETED";
inline constexpr const char* categoryDefault = "android.intent.category.DEFAULT";
inline constexpr const char* categoryHome = "android.intent.category.HOME";
inline constexpr const char* categoryLauncher = "android.intent.category.LAUNCHER";
inline constexpr const char* categorySecondaryHome = "android.intent.category.SECONDARY_HOME";

/// Default-constructed, it names nothing.
class ComponentName {
public:
    ComponentName() = default;
    /// `name` may be relative to the package, as in a manifest.
    ComponentName(const std::string& package, const std::string& name);

    [[nodiscard]] bool empty() const { return flat_.empty(); }
    [[nodiscard]] const std::string& package() const { return package_; }
    [[nodiscard]] const std::string& className() const { return className_; }
    /// "Inbox"
    [[nodiscard]] std::string_view simpleName() const;
    /// "com.example.mail/.Inbox"
    [[nodiscard]] const std::string& flat() const { return flat_; }

    bool operator==(const ComponentName& other) const { return flat_ == other.flat_; }

private:
    std::string package_;
    std::string className_;
    std::string flat_;
};

struct Intent {
    std::string action;
    std::set<std::string> categories;
    std::string data;
    std::string type;
    /// Limits resolution to one package.
    std::string package;
    ComponentName component;
    scenario::IntentFlags flags = 0;
    /// Those that decide nothing here, and show only in log lines.
    scenario::IntentFlags otherFlags = 0;

    /// Whether all of these flags are set.
    [[nodiscard]] bool has(scenario::IntentFlags wanted) const { return (flags & wanted) == wanted; }
    /// MAIN with just that category, and no data.
    [[nodiscard]] bool isMain(const std::string& category) const;
    /// Equal but for the flags.
    [[nodiscard]] bool filterEquals(const Intent& other) const;
    /// "act=MAIN cat=[LAUNCHER]": all but component and flags.
    [[nodiscard]] std::string describe() const;
    /// The same, with "cmp=" and its component.
    [[nodiscard]] std::string describeWhole() const;
};

/// `target` is package/class, or a class of `package`.
ComponentName componentNamed(const std::string& target, const std::string& package);
/// What a step sends when an app of that package takes it.
Intent intentOf(const scenario::Action& step, const std::string& package);

/// A name in capitals, such as "VIEW", is short for "android.intent.action.VIEW". "=VIEW" is "VIEW" itself.
std::string fullAction(const std::string& name);
std::string fullCategory(const std::string& name);

} // namespace launchscope::android
