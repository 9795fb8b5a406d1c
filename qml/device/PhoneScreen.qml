pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// What the phone's display shows.
Rectangle {
    id: display

    required property Device device
    // The device's, or "recents" while the user has that open.
    required property string screen
    readonly property bool lit: device.booted && screen !== "asleep"

    signal startRequested

    clip: true

    gradient: Gradient {
        GradientStop {
            color: display.lit ? Theme.wallpaperTop : Theme.screenOff
            position: 0
        }
        GradientStop {
            color: display.lit ? Theme.wallpaperBottom : Theme.screenOff
            position: 1
        }
    }

    ScreenMessage {
        iconName: display.screen === "error" ? "warning" : display.screen === "off" ? "" : "device"
        text: visible ? qsTrId("window.device.screen." + display.screen) : ""
        visible: !display.device.booted || display.screen === "starting" || display.screen === "error"

        NoteText {
            color: Theme.screenText
            horizontalAlignment: Text.AlignHCenter
            opacity: 0.7
            text: display.device.bootProgress
            width: parent.width
            wrapMode: Text.Wrap
        }
    }
    ScreenMessage {
        iconName: "lock"
        text: qsTrId("window.device.screen.lockScreen")
        visible: display.screen === "lockScreen"

        PushButton {
            anchors.horizontalCenter: parent.horizontalCenter
            text: qsTrId("window.device.unlock")
            onClicked: display.device.perform("unlock")
        }
    }
    WhenShown {
        anchors.fill: parent
        visible: display.screen === "asleep"

        Item {
            ScreenMessage {
                iconName: "power"
                text: qsTrId("window.device.screen.asleep")

                PushButton {
                    anchors.horizontalCenter: parent.horizontalCenter
                    text: qsTrId("window.device.wake")
                    onClicked: display.device.perform("wake")
                }
            }
        }
    }
    WhenShown {
        anchors.fill: parent
        visible: display.screen === "launcher"

        LauncherScreen {
            device: display.device
        }
    }
    WhenShown {
        anchors.fill: parent
        visible: display.screen === "app" || display.screen === "splash"

        AppScreen {
            device: display.device
            splash: display.screen === "splash"
            onStartRequested: display.startRequested()
        }
    }
    WhenShown {
        anchors.fill: parent
        visible: display.screen === "chooser"

        TileScreen {
            tiles: display.device.choices
            title: qsTrId("window.device.chooser")
            onOpened: target => display.device.perform("choose", target)
        }
    }
    WhenShown {
        anchors.fill: parent
        visible: display.screen === "recents"

        TileScreen {
            removable: true
            tiles: display.device.recentTasks
            title: tiles.count > 0 ? qsTrId("window.device.recents") : qsTrId("window.device.noRecents")
            onOpened: target => display.device.perform("recents", target)
            onRemoved: target => display.device.perform("swipe", target)
        }
    }
    WhenShown {
        anchors.fill: parent
        visible: display.device.dialog !== ""

        SystemDialog {
            device: display.device
        }
    }
    Rectangle {
        color: Theme.danger
        height: toast.implicitHeight
        visible: toast.text !== "" && !(display.device.landscape && display.device.dialog !== "")
        width: parent.width
        // On its side, the screen has no room to spare beneath an app's buttons.
        y: display.device.landscape ? 0 : parent.height - height

        NoteText {
            id: toast

            color: Theme.background
            horizontalAlignment: Text.AlignHCenter
            padding: Theme.px(5)
            text: display.device.toast
            width: parent.width
            wrapMode: Text.Wrap
        }
    }
}
