pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

Rectangle {
    id: phone

    required property Device device
    property bool recentsOpen: false
    readonly property string screen: recentsOpen ? "recents" : device.screen
    readonly property bool booted: screen !== "off" && screen !== "bootAnimation"

    function askToStart(): void {
        if (device.guided) {
            device.perform("start");
            return;
        }
        device.hold();
        startForm.show();
    }

    border.color: Theme.dark ? Theme.border : color
    color: Theme.bezel
    objectName: "phone"
    radius: Theme.px(16)

    Rectangle {
        id: display

        anchors.bottom: navigation.top
        anchors.left: parent.left
        anchors.margins: Theme.px(6)
        anchors.bottomMargin: 0
        anchors.right: parent.right
        anchors.top: parent.top
        anchors.topMargin: Theme.px(14)
        clip: true

        gradient: Gradient {
            GradientStop {
                color: phone.booted ? Theme.wallpaperTop : Theme.screenOff
                position: 0
            }
            GradientStop {
                color: phone.booted ? Theme.wallpaperBottom : Theme.screenOff
                position: 1
            }
        }

        ScreenMessage {
            iconName: phone.screen === "error" ? "warning" : phone.screen === "off" ? "" : "device"
            text: visible ? qsTrId("window.device.screen." + phone.screen) : ""
            visible: !phone.booted || phone.screen === "starting" || phone.screen === "error"

            NoteText {
                color: Theme.screenText
                horizontalAlignment: Text.AlignHCenter
                opacity: 0.7
                text: phone.device.bootProgress
                width: parent.width
                wrapMode: Text.Wrap
            }
        }
        ScreenMessage {
            iconName: "lock"
            text: qsTrId("window.device.screen.lockScreen")
            visible: phone.screen === "lockScreen"

            PushButton {
                anchors.horizontalCenter: parent.horizontalCenter
                text: qsTrId("window.device.unlock")
                onClicked: phone.device.perform("unlock")
            }
        }
        WhenShown {
            anchors.fill: parent
            visible: phone.screen === "launcher"

            LauncherScreen {
                device: phone.device
            }
        }
        WhenShown {
            anchors.fill: parent
            visible: phone.screen === "app" || phone.screen === "splash"

            AppScreen {
                device: phone.device
                splash: phone.screen === "splash"
                onStartRequested: phone.askToStart()
            }
        }
        WhenShown {
            anchors.fill: parent
            visible: phone.screen === "chooser"

            TileScreen {
                tiles: phone.device.choices
                title: qsTrId("window.device.chooser")
                onOpened: target => phone.device.perform("choose", target)
            }
        }
        WhenShown {
            anchors.fill: parent
            visible: phone.screen === "recents"

            TileScreen {
                removable: true
                tiles: phone.device.recentTasks
                title: tiles.count > 0 ? qsTrId("window.device.recents") : qsTrId("window.device.noRecents")
                onOpened: target => phone.device.perform("recents", target)
                onRemoved: target => phone.device.perform("swipe", target)
            }
        }
        Rectangle {
            anchors.bottom: parent.bottom
            color: Theme.danger
            height: toast.implicitHeight
            visible: toast.text !== ""
            width: parent.width

            NoteText {
                id: toast

                color: Theme.background
                horizontalAlignment: Text.AlignHCenter
                padding: Theme.px(5)
                text: phone.device.toast
                width: parent.width
                wrapMode: Text.Wrap
            }
        }
    }
    Row {
        id: navigation

        anchors.bottom: parent.bottom
        anchors.bottomMargin: Theme.px(2)
        anchors.horizontalCenter: parent.horizontalCenter
        enabled: phone.booted
        spacing: phone.width / 10

        IconButton {
            iconName: "nav-back"
            ink: Theme.screenText
            text: qsTrId("window.device.back")
            onClicked: phone.recentsOpen ? phone.recentsOpen = false : phone.device.perform("back")
        }
        IconButton {
            iconName: "nav-home"
            ink: Theme.screenText
            text: qsTrId("window.device.home")
            onClicked: phone.device.perform("home")
        }
        IconButton {
            iconName: "nav-recents"
            ink: Theme.screenText
            text: qsTrId("window.device.recents")
            onClicked: {
                phone.device.hold();
                if (phone.device.guided)
                    phone.device.perform("recents");
                else
                    phone.recentsOpen = !phone.recentsOpen;
            }
        }
    }
    OnDemand {
        id: startForm

        StartForm {
            device: phone.device
        }
    }
    Connections {
        function onChanged(): void {
            phone.recentsOpen = false;
        }

        target: phone.device
    }
}
