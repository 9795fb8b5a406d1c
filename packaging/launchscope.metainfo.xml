<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.launchscope.launchscope</id>
  <name>launchscope</name>
  <summary>Step through how Android boots and starts an app</summary>
  <summary xml:lang="zh-CN">逐步查看 Android 如何开机和启动应用</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <description>
    <p>
      A simulated device boots to its launcher and starts apps, one step at a time. Processes are drawn as swimlanes with
      Binder and socket arrows. You can step both ways, inspect activity records and export sequence diagrams.
    </p>
    <p xml:lang="zh-CN">
      在模拟设备上逐步演示开机进入桌面和启动应用的过程。进程以泳道显示，Binder 和 socket 调用以箭头显示；可以前后单步、查看 ActivityRecord、导出时序图。
    </p>
  </description>
  <launchable type="desktop-id">launchscope.desktop</launchable>
  <provides>
    <binary>launchscope</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
