import QtQuick
import Launchscope

// The steps that have no place of their own on the phone.
PopMenu {
    id: menu

    required property Device device
    readonly property bool inApp: device.screen === "app"

    signal startRequested
    // A step that needs more to be said.
    signal formRequested(string kind)

    width: Theme.px(290)
    onAboutToShow: device.hold()

    MenuEntry {
        enabled: menu.inApp
        text: "recreate()"
        onTriggered: menu.device.perform("recreate")
    }
    MenuEntry {
        enabled: menu.inApp
        text: qsTrId("window.step.setResult") + "…"
        onTriggered: menu.formRequested("setResult")
    }
    MenuEntry {
        enabled: menu.inApp
        text: qsTrId("window.device.crash")
        onTriggered: menu.device.perform("crash")
    }
    MenuEntry {
        enabled: menu.inApp
        text: qsTrId("window.step.busy") + "…"
        onTriggered: menu.formRequested("busy")
    }
    MenuRule {}
    MenuEntry {
        enabled: menu.device.backgroundActivities.length > 0
        text: qsTrId("window.device.startFromBackground")
        onTriggered: menu.startRequested()
    }
    MenuEntry {
        text: qsTrId("window.step.bindService") + "…"
        onTriggered: menu.formRequested("bindService")
    }
    MenuEntry {
        text: qsTrId("window.step.unbindService") + "…"
        onTriggered: menu.formRequested("unbindService")
    }
    MenuEntry {
        text: qsTrId("window.step.broadcast") + "…"
        onTriggered: menu.formRequested("broadcast")
    }
    MenuEntry {
        text: qsTrId("window.step.query") + "…"
        onTriggered: menu.formRequested("query")
    }
    MenuRule {}
    MenuEntry {
        text: qsTrId("window.step.forceStop") + "…"
        onTriggered: menu.formRequested("forceStop")
    }
    MenuEntry {
        text: qsTrId("window.step.wait") + "…"
        onTriggered: menu.formRequested("wait")
    }
}
