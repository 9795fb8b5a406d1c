source:
  show: Show the source
  hide: Hide the source
  here: This method
  caller: Its caller
  none: There is no framework method to show at this step. Apps and native code are not part of the SDK's sources.
  leftOut: The SDK's sources of Android {release} leave out SystemServer.java, so {method} has no line. Its calls are modelled as on the last release that has the file.
  missing: The sources of Android {release} (API {api}) were not found under ANDROID_HOME or ANDROID_SDK_ROOT.
  notInFolder: The sources of Android {release} (API {api}) were not found in {folder}, nor under ANDROID_HOME or ANDROID_SDK_ROOT.
  noMethod: "{file} has no method {method}."
  install: Install “Sources for Android” in Android Studio's SDK Manager, or run this. Then choose the SDK's folder.
  choose: Choose the SDK folder…
  chooseTitle: Where is the Android SDK?
  link: Open in Android Code Search
