#pragma once

#include "core/scenario/manifest/manifest.h"

#include <string>
#include <string_view>

namespace launchscope::scenario {

inline constexpr std::string_view iconFilter =
    R"(<intent-filter><action android:name="android.intent.action.MAIN"/>)"
    R"(<category android:name="android.intent.category.LAUNCHER"/></intent-filter>)";

/// The components begin on line 2, and each ICON in them stands for the filter of an icon.
inline std::string manifestWith(std::string components, const std::string& package = "o.p",
                                const std::string& application = {}) {
    for (auto at = components.find("ICON"); at != std::string::npos; at = components.find("ICON")) {
        components.replace(at, 4, iconFilter);
    }
    return R"(<manifest xmlns:android="http://schemas.android.com/apk/res/android" package=")" + package +
           "\"><uses-sdk android:targetSdkVersion='30'/><application " + application + ">\n" + components +
           "</application></manifest>";
}

inline constexpr const char* mainActivity = R"(<activity android:name=".Main">ICON</activity>)";

inline Scenario fromManifest(const std::string& text, const std::string& package = {}) {
    return scenarioForManifest(text, "/absent/m.xml", package);
}

} // namespace launchscope::scenario
