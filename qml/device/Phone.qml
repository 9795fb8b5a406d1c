pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// The device: its own keys along one edge, the display, and the navigation bar along the other.
Rectangle {
    id: phone

    required property DeviceCommands commands
    readonly property Device device: commands.device
    readonly property bool landscape: device.landscape
    property bool recentsOpen: false
    readonly property int keySize: Theme.px(24)
    readonly property int navigationSize: Theme.px(landscape ? 26 : 30)
    readonly property int rim: Theme.px(6)

    function askToStart(fromBackground: bool): void {
        if (device.guided) {
            device.perform("start");
            return;
        }
        device.hold();
        (startForm.popup() as StartForm).ask(fromBackground);
    }

    component Key: IconButton {
        ink: Theme.screenText
    }

    border.color: Theme.dark ? Theme.border : color
    color: Theme.bezel
    objectName: "phone"
    radius: Theme.px(16)

    Grid {
        columns: phone.landscape ? 1 : 3
        spacing: Math.min(phone.width, phone.height) / 9
        x: phone.landscape ? 1 : (phone.width - width) / 2
        y: phone.landscape ? (phone.height - height) / 2 : 1

        Key {
            command: phone.commands.rotate
            implicitHeight: phone.keySize
        }
        Key {
            command: phone.commands.power
            implicitHeight: phone.keySize
        }
        Key {
            command: phone.commands.menu
            implicitHeight: phone.keySize

            OnDemand {
                // The workbench and the stage each have a phone.
                opener: phone.visible ? phone.commands.menu : null

                DeviceMenu {
                    device: phone.device
                    x: parent.width
                    onFormRequested: kind => (stepForm.popup() as StepForm).ask(kind)
                    onStartRequested: phone.askToStart(true)
                }
            }
        }
    }
    PhoneScreen {
        anchors.fill: parent
        anchors.bottomMargin: phone.landscape ? phone.rim : phone.navigationSize + 2
        anchors.leftMargin: phone.landscape ? phone.keySize + 2 : phone.rim
        anchors.rightMargin: phone.landscape ? phone.navigationSize + 2 : phone.rim
        anchors.topMargin: phone.landscape ? phone.rim : phone.keySize + 2
        device: phone.device
        screen: phone.recentsOpen ? "recents" : phone.device.screen
        onStartRequested: phone.askToStart(false)
    }
    Grid {
        columns: phone.landscape ? 1 : 3
        enabled: phone.device.booted && phone.device.screen !== "asleep"
        spacing: Math.min(phone.width, phone.height) / 10
        x: phone.landscape ? phone.width - width - 1 : (phone.width - width) / 2
        y: phone.landscape ? (phone.height - height) / 2 : phone.height - height - 1

        Key {
            iconName: "nav-back"
            implicitHeight: phone.navigationSize
            text: qsTrId("window.device.back")
            onClicked: phone.recentsOpen ? phone.recentsOpen = false : phone.device.perform("back")
        }
        Key {
            iconName: "nav-home"
            implicitHeight: phone.navigationSize
            text: qsTrId("window.device.home")
            onClicked: phone.device.perform("home")
        }
        Key {
            iconName: "nav-recents"
            implicitHeight: phone.navigationSize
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
    OnDemand {
        id: stepForm

        StepForm {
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
