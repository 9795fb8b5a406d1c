pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// What the phone's display shows.
Rectangle {
    id: face

    required property Device device
    // The device's, or "recents" while the user has that open.
    required property string screen
    readonly property bool lit: device.booted && screen !== "asleep"

    signal startRequested

    clip: true

    gradient: Gradient {
        GradientStop {
            color: face.lit ? Theme.wallpaperTop : Theme.screenOff
            position: 0
        }
        GradientStop {
            color: face.lit ? Theme.wallpaperBottom : Theme.screenOff
            position: 1
        }
    }

    ScreenMessage {
        iconName: face.screen === "error" ? "warning" : face.screen === "off" ? "" : "device"
        text: visible ? qsTrId("window.device.screen." + face.screen) : ""
        visible: !face.device.booted || face.screen === "starting" || face.screen === "error"

        NoteText {
            color: Theme.screenText
            horizontalAlignment: Text.AlignHCenter
            opacity: 0.7
            text: face.device.bootProgress
            width: parent.width
            wrapMode: Text.Wrap
        }
    }
    ScreenMessage {
        iconName: "lock"
        text: qsTrId("window.device.screen.lockScreen")
        visible: face.screen === "lockScreen"

        PushButton {
            anchors.horizontalCenter: parent.horizontalCenter
            text: qsTrId("window.device.unlock")
            onClicked: face.device.perform("unlock")
        }
    }
    WhenShown {
        anchors.fill: parent
        visible: face.screen === "asleep"

        Item {
            ScreenMessage {
                iconName: "power"
                text: qsTrId("window.device.screen.asleep")

                PushButton {
                    anchors.horizontalCenter: parent.horizontalCenter
                    text: qsTrId("window.device.wake")
                    onClicked: face.device.perform("wake")
                }
            }
        }
    }
    WhenShown {
        anchors.fill: parent
        visible: face.screen === "launcher"

        LauncherScreen {
            device: face.device
        }
    }
    WhenShown {
        anchors.fill: parent
        visible: face.screen === "app" || face.screen === "splash"

        AppScreen {
            device: face.device
            splash: face.screen === "splash"
            onStartRequested: face.startRequested()
        }
    }
    WhenShown {
        anchors.fill: parent
        visible: face.screen === "chooser"

        TileScreen {
            tiles: face.device.choices
            title: qsTrId("window.device.chooser")
            onOpened: target => face.device.perform("choose", target)
        }
    }
    WhenShown {
        anchors.fill: parent
        visible: face.screen === "recents"

        TileScreen {
            removable: true
            tiles: face.device.recentTasks
            title: tiles.count > 0 ? qsTrId("window.device.recents") : qsTrId("window.device.noRecents")
            onOpened: target => face.device.perform("recents", target)
            onRemoved: target => face.device.perform("swipe", target)
        }
    }
    WhenShown {
        anchors.fill: parent
        visible: face.device.dialog !== ""

        SystemDialog {
            device: face.device
        }
    }
    Rectangle {
        color: Theme.danger
        height: toast.implicitHeight
        visible: toast.text !== "" && !(face.device.landscape && face.device.dialog !== "")
        width: parent.width
        // On its side, the screen has no room to spare beneath an app's buttons.
        y: face.device.landscape ? 0 : parent.height - height

        NoteText {
            id: toast

            color: Theme.background
            horizontalAlignment: Text.AlignHCenter
            padding: Theme.px(5)
            text: face.device.toast
            width: parent.width
            wrapMode: Text.Wrap
        }
    }
}
