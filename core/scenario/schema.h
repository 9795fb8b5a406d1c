#pragma once

#include "core/scenario/scenario.h"

#include <string_view>
#include <tuple>

/// The keys of a scenario file, in the order that they are written. The readers and the writer all work from these.
namespace launchscope::scenario {

template <class Owner, class Value>
struct Key {
    std::string_view name;
    Value Owner::* member;
    bool required = false;
};

template <class Owner, class Value>
constexpr Key<Owner, Value> key(std::string_view name, Value Owner::* member) {
    return {name, member};
}

template <class Owner, class Value>
constexpr Key<Owner, Value> requiredKey(std::string_view name, Value Owner::* member) {
    return {name, member, true};
}

/// `noun` is the catalogue key of what messages call one.
template <class Record>
struct Schema;

template <class Record>
concept HasSchema = requires { Schema<Record>::keys; };

template <HasSchema Record, class Visit>
void forEachKey(const Visit& visit) {
    std::apply([&](const auto&... keys) { (visit(keys), ...); }, Schema<Record>::keys);
}

template <>
struct Schema<IntentFilter> {
    static constexpr std::string_view noun = "error.noun.intentFilter";
    static constexpr std::tuple keys{
        key("actions", &IntentFilter::actions),
        key("categories", &IntentFilter::categories),
        key("schemes", &IntentFilter::schemes),
        key("hosts", &IntentFilter::hosts),
        key("paths", &IntentFilter::paths),
        key("pathPrefixes", &IntentFilter::pathPrefixes),
        key("pathSuffixes", &IntentFilter::pathSuffixes),
        key("pathPatterns", &IntentFilter::pathPatterns),
        key("ssps", &IntentFilter::ssps),
        key("sspPrefixes", &IntentFilter::sspPrefixes),
        key("sspSuffixes", &IntentFilter::sspSuffixes),
        key("sspPatterns", &IntentFilter::sspPatterns),
        key("mimeTypes", &IntentFilter::mimeTypes),
        key("priority", &IntentFilter::priority),
    };
};

template <>
struct Schema<Activity> {
    static constexpr std::string_view noun = "error.noun.activity";
    static constexpr std::tuple keys{
        requiredKey("name", &Activity::name),
        key("launcher", &Activity::launcher),
        key("home", &Activity::home),
        key("priority", &Activity::priority),
        key("targetActivity", &Activity::targetActivity),
        key("launchMode", &Activity::launchMode),
        key("fallbackLaunchMode", &Activity::fallbackLaunchMode),
        key("documentLaunchMode", &Activity::documentLaunchMode),
        key("taskAffinity", &Activity::taskAffinity),
        key("process", &Activity::process),
        key("exported", &Activity::exported),
        key("allowTaskReparenting", &Activity::allowTaskReparenting),
        key("enabled", &Activity::enabled),
        key("directBootAware", &Activity::directBootAware),
        key("noHistory", &Activity::noHistory),
        key("clearTaskOnLaunch", &Activity::clearTaskOnLaunch),
        key("finishOnTaskLaunch", &Activity::finishOnTaskLaunch),
        key("relinquishTaskIdentity", &Activity::relinquishTaskIdentity),
        key("excludeFromRecents", &Activity::excludeFromRecents),
        key("stateNotNeeded", &Activity::stateNotNeeded),
        key("resumeWhilePausing", &Activity::resumeWhilePausing),
        key("translucent", &Activity::translucent),
        key("noDisplay", &Activity::noDisplay),
        key("configChanges", &Activity::configChanges),
        key("intentFilters", &Activity::intentFilters),
        key("onCreate", &Activity::onCreate),
        key("onStart", &Activity::onStart),
        key("onResume", &Activity::onResume),
        key("onPause", &Activity::onPause),
        key("onStop", &Activity::onStop),
        key("onNewIntent", &Activity::onNewIntent),
    };
};

template <>
struct Schema<Service> {
    static constexpr std::string_view noun = "error.noun.service";
    static constexpr std::tuple keys{
        requiredKey("name", &Service::name),         key("process", &Service::process),
        key("exported", &Service::exported),         key("isolatedProcess", &Service::isolatedProcess),
        key("useAppZygote", &Service::useAppZygote), key("directBootAware", &Service::directBootAware),
        key("onCreate", &Service::onCreate),
    };
};

template <>
struct Schema<Receiver> {
    static constexpr std::string_view noun = "error.noun.receiver";
    static constexpr std::tuple keys{
        requiredKey("name", &Receiver::name),
        key("process", &Receiver::process),
        key("exported", &Receiver::exported),
        key("enabled", &Receiver::enabled),
        key("directBootAware", &Receiver::directBootAware),
        key("intentFilters", &Receiver::intentFilters),
        key("onReceive", &Receiver::onReceive),
    };
};

template <>
struct Schema<Provider> {
    static constexpr std::string_view noun = "error.noun.provider";
    static constexpr std::tuple keys{
        requiredKey("name", &Provider::name),
        key("authorities", &Provider::authorities),
        key("process", &Provider::process),
        key("exported", &Provider::exported),
        key("directBootAware", &Provider::directBootAware),
        key("initOrder", &Provider::initOrder),
        key("onCreate", &Provider::onCreate),
    };
};

template <>
struct Schema<App> {
    static constexpr std::string_view noun = "error.noun.app";
    static constexpr std::tuple keys{
        requiredKey("package", &App::package),
        key("label", &App::label),
        key("targetSdkVersion", &App::targetSdkVersion),
        key("application", &App::application),
        key("process", &App::process),
        key("taskAffinity", &App::taskAffinity),
        key("allowTaskReparenting", &App::allowTaskReparenting),
        key("directBootAware", &App::directBootAware),
        key("system", &App::system),
        key("privileged", &App::privileged),
        key("onCreate", &App::onCreate),
        key("activities", &App::activities),
        key("services", &App::services),
        key("receivers", &App::receivers),
        key("providers", &App::providers),
    };
};

template <>
struct Schema<DeviceSettings> {
    static constexpr std::string_view noun = "error.noun.device";
    static constexpr std::tuple keys{
        key("without", &DeviceSettings::without),
        key("lockScreen", &DeviceSettings::lockScreen),
        key("factoryTest", &DeviceSettings::factoryTest),
        key("preferredHome", &DeviceSettings::preferredHome),
        key("instrumented", &DeviceSettings::instrumented),
        key("secondaryDisplay", &DeviceSettings::secondaryDisplay),
        key("usapPool", &DeviceSettings::usapPool),
        key("webViewPackage", &DeviceSettings::webViewPackage),
        key("waitForFinishAttach", &DeviceSettings::waitForFinishAttach),
        key("dontKeepActivities", &DeviceSettings::dontKeepActivities),
    };
};

template <>
struct Schema<Fault> {
    static constexpr std::string_view noun = "error.noun.fault";
    static constexpr std::tuple keys{
        requiredKey("kind", &Fault::kind),
        requiredKey("package", &Fault::package),
        key("times", &Fault::times),
        key("after", &Fault::after),
    };
};

/// Beside these stands the step's target, under `targetKeyOf`.
template <>
struct Schema<StartOptions> {
    static constexpr std::string_view noun = "error.noun.start";
    static constexpr std::tuple keys{
        key("action", &StartOptions::action), key("categories", &StartOptions::categories),
        key("data", &StartOptions::data),     key("type", &StartOptions::type),
        key("flags", &StartOptions::flags),   key("forResult", &StartOptions::forResult),
        key("from", &StartOptions::from),     key("by", &StartOptions::by),
    };
};

template <>
struct Schema<Bookmark> {
    static constexpr std::string_view noun = "error.noun.bookmark";
    static constexpr std::tuple keys{
        requiredKey("step", &Bookmark::step), requiredKey("operation", &Bookmark::operation),
        key("part", &Bookmark::part),         key("occurrence", &Bookmark::occurrence),
        key("note", &Bookmark::note),
    };
};

/// Beside these stands `format`.
template <>
struct Schema<Scenario> {
    static constexpr std::string_view noun = "error.noun.scenario";
    static constexpr std::tuple keys{
        key("title", &Scenario::title),         key("android", &Scenario::android),
        key("device", &Scenario::device),       key("apps", &Scenario::apps),
        key("faults", &Scenario::faults),       requiredKey("steps", &Scenario::steps),
        key("bookmarks", &Scenario::bookmarks),
    };
};

} // namespace launchscope::scenario
