source:
  show: 显示源码
  hide: 隐藏源码
  here: 当前方法
  caller: 调用方
  none: 这一步没有可显示的框架方法。应用和 native 代码不在 SDK 源码中。
  leftOut: Android {release} 的 SDK 源码不含 SystemServer.java，所以 {method} 没有行号。它的调用按最后一个含有该文件的版本建模。
  missing: 在 ANDROID_HOME 和 ANDROID_SDK_ROOT 下都没有找到 Android {release}（API {api}）的源码。
  notInFolder: 在 {folder}、ANDROID_HOME 和 ANDROID_SDK_ROOT 下都没有找到 Android {release}（API {api}）的源码。
  noMethod: "{file} 中没有方法 {method}。"
  install: 请在 Android Studio 的 SDK Manager 中安装“Sources for Android”，或运行下面的命令，然后选择 SDK 所在的文件夹。
  choose: 选择 SDK 文件夹…
  chooseTitle: Android SDK 在哪里？
  link: 在 Android Code Search 中打开
