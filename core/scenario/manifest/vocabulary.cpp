#include "core/scenario/manifest/vocabulary.h"

#include <iterator>
#include <map>
#include <sstream>

namespace launchscope::scenario {

namespace {

std::vector<std::string> namesIn(const char* list) {
    std::istringstream names(list);
    return {std::istream_iterator<std::string>(names), {}};
}

} // namespace

const ElementVocabulary* vocabularyOf(std::string_view element) {
    static const std::map<std::string_view, ElementVocabulary> known = {
        {"application",
         {namesIn(
              "allowAudioPlaybackCapture allowBackup allowClearUserData allowClearUserDataOnFailedRestore "
              "allowNativeHeapPointerTagging allowTaskReparenting appCategory appComponentFactory "
              "attributionsAreUserVisible autoRevokePermissions backupAgent backupInForeground banner cantSaveState "
              "classLoader crossProfile dataExtractionRules debuggable defaultToDeviceProtectedStorage description "
              "directBootAware enableOnBackInvokedCallback enabled extractNativeLibs forceQueryable fullBackupContent "
              "fullBackupOnly gwpAsanMode hardwareAccelerated hasCode hasFragileUserData icon isGame killAfterRestore "
              "knownActivityEmbeddingCerts label largeHeap localeConfig logo manageSpaceActivity maxAspectRatio "
              "memtagMode minAspectRatio multiArch name nativeHeapZeroInitialized networkSecurityConfig permission "
              "persistent persistentWhenFeatureAvailable preserveLegacyExternalStorage process "
              "requestForegroundServiceExemption requestLegacyExternalStorage requestRawExternalStorageAccess "
              "requiredAccountType requiredForAllUsers resetEnabledSettingsOnAppDataCleared resizeableActivity "
              "restoreAnyVersion restrictedAccountType roundIcon supportsRtl taskAffinity testOnly theme uiOptions "
              "useEmbeddedDex usesCleartextTraffic usesNonSdkApi vmSafeMode zygotePreloadName "),
          namesIn("activity activity-alias service provider receiver meta-data property uses-library "
                  "uses-native-library uses-static-library uses-sdk-library uses-package library static-library "
                  "sdk-library profileable processes apex-system-service")}},
        {"activity",
         {namesIn(
              "allowEmbedded allowTaskReparenting allowUntrustedActivityEmbedding alwaysFocusable "
              "alwaysRetainTaskState "
              "attributionTags autoRemoveFromRecents banner canDisplayOnRemoteDevices clearTaskOnLaunch colorMode "
              "configChanges description directBootAware documentLaunchMode enableOnBackInvokedCallback enableVrMode "
              "enabled excludeFromRecents exported finishOnCloseSystemDialogs finishOnTaskLaunch hardwareAccelerated "
              "icon immersive inheritShowWhenLocked knownActivityEmbeddingCerts label launchMode lockTaskMode logo "
              "maxAspectRatio maxRecents minAspectRatio multiprocess name noHistory parentActivityName permission "
              "persistableMode playHomeTransitionSound preferMinimalPostProcessing process recreateOnConfigChanges "
              "relinquishTaskIdentity requiredDisplayCategory resizeableActivity resumeWhilePausing rotationAnimation "
              "roundIcon screenOrientation showForAllUsers showOnLockScreen showWhenLocked singleUser splitName "
              "stateNotNeeded supportsPictureInPicture systemUserOnly taskAffinity theme turnScreenOn uiOptions "
              "visibleToInstantApps windowSoftInputMode "),
          namesIn("intent-filter meta-data property preferred layout")}},
        {"activity-alias",
         {namesIn(
              "attributionTags banner description enabled exported icon knownActivityEmbeddingCerts label logo name "
              "parentActivityName permission roundIcon targetActivity "),
          namesIn("intent-filter meta-data property")}},
        {"service",
         {namesIn(
              "allowSharedIsolatedProcess attributionTags banner description directBootAware enabled exported "
              "externalService foregroundServiceType icon isolatedProcess label logo name permission process roundIcon "
              "singleUser splitName stopWithTask useAppZygote visibleToInstantApps "),
          namesIn("intent-filter meta-data property")}},
        {"receiver",
         {namesIn("attributionTags banner description directBootAware enabled exported icon label logo name permission "
                  "process roundIcon singleUser splitName systemUserOnly "),
          namesIn("intent-filter meta-data property")}},
        {"provider",
         {namesIn("attributionTags authorities banner description directBootAware enabled exported forceUriPermissions "
                  "grantUriPermissions icon initOrder label logo multiprocess name permission process readPermission "
                  "roundIcon singleUser splitName syncable visibleToInstantApps writePermission "),
          namesIn("intent-filter meta-data property grant-uri-permission path-permission")}},
        {"intent-filter",
         {namesIn("autoVerify banner icon label logo order priority roundIcon "), namesIn("action category data")}},
        {"action", {namesIn("name "), namesIn("")}},
        {"category", {namesIn("name "), namesIn("")}},
        {"data",
         {namesIn("host mimeGroup mimeType path pathAdvancedPattern pathPattern pathPrefix pathSuffix port scheme ssp "
                  "sspAdvancedPattern sspPattern sspPrefix sspSuffix "),
          namesIn("")}},
    };
    const auto found = known.find(element);
    return found == known.end() ? nullptr : &found->second;
}

std::string_view attributeWithId(std::uint32_t id) {
    static const std::map<std::uint32_t, std::string_view> known = {
        {0x01010000, "theme"},
        {0x01010001, "label"},
        {0x01010003, "name"},
        {0x01010006, "permission"},
        {0x01010007, "readPermission"},
        {0x0101000b, "sharedUserId"},
        {0x0101000d, "persistent"},
        {0x0101000e, "enabled"},
        {0x01010010, "exported"},
        {0x01010011, "process"},
        {0x01010012, "taskAffinity"},
        {0x01010013, "multiprocess"},
        {0x01010014, "finishOnTaskLaunch"},
        {0x01010015, "clearTaskOnLaunch"},
        {0x01010016, "stateNotNeeded"},
        {0x01010017, "excludeFromRecents"},
        {0x01010018, "authorities"},
        {0x0101001a, "initOrder"},
        {0x0101001c, "priority"},
        {0x0101001d, "launchMode"},
        {0x0101001f, "configChanges"},
        {0x01010024, "value"},
        {0x01010025, "resource"},
        {0x01010026, "mimeType"},
        {0x01010027, "scheme"},
        {0x01010028, "host"},
        {0x01010029, "port"},
        {0x0101002a, "path"},
        {0x0101002b, "pathPrefix"},
        {0x0101002c, "pathPattern"},
        {0x01010202, "targetActivity"},
        {0x01010203, "alwaysRetainTaskState"},
        {0x01010204, "allowTaskReparenting"},
        {0x0101020c, "minSdkVersion"},
        {0x0101022d, "noHistory"},
        {0x01010270, "targetSdkVersion"},
        {0x01010271, "maxSdkVersion"},
        {0x010103a9, "isolatedProcess"},
        {0x010103e3, "ssp"},
        {0x010103e4, "sspPrefix"},
        {0x010103e5, "sspPattern"},
        {0x01010445, "documentLaunchMode"},
        {0x01010447, "autoRemoveFromRecents"},
        {0x01010476, "relinquishTaskIdentity"},
        {0x010104b2, "resumeWhilePausing"},
        {0x01010505, "directBootAware"},
        {0x01010597, "useAppZygote"},
    };
    const auto found = known.find(id);
    return found == known.end() ? std::string_view() : found->second;
}

} // namespace launchscope::scenario
