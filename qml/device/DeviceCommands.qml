import QtQuick
import Launchscope

// The phone's own keys.
Item {
    id: commands

    required property Device device
    readonly property bool usable: enabled && device.booted
    readonly property bool asleep: device.screen === "asleep"

    readonly property Command rotate: Command {
        enabled: commands.usable && !commands.asleep
        iconName: "rotate"
        keys: ["Ctrl+R"]
        text: qsTrId("window.device.rotate")
        onTriggered: commands.device.perform("rotate")
    }
    readonly property Command power: Command {
        enabled: commands.usable
        iconName: "power"
        keys: ["Ctrl+P"]
        text: commands.asleep ? qsTrId("window.device.screenOn") : qsTrId("window.device.screenOff")
        onTriggered: commands.device.perform(commands.asleep ? "wake" : "sleep")
    }
    readonly property Command menu: Command {
        enabled: commands.usable && !commands.device.guided
        iconName: "more"
        keys: ["A"]
        text: qsTrId("window.device.more")
    }
}
