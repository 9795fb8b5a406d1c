import QtQuick
import Launchscope

// Folding, and what else the keys do to the lanes.
Item {
    id: commands

    required property Playback playback
    property bool chainShown: false

    readonly property Command foldCall: Command {
        enabled: commands.enabled
        keys: ["Z"]
        text: qsTrId("window.lane.foldCall")
        onTriggered: commands.playback.toggleCallFold(commands.playback.step)
    }
    readonly property Command foldPhase: Command {
        enabled: commands.enabled
        keys: ["Shift+Z"]
        text: qsTrId("window.lane.foldPhase")
        onTriggered: commands.playback.togglePhaseFold(commands.playback.step)
    }
    readonly property Command showAll: Command {
        enabled: commands.enabled && commands.playback.filtered
        keys: ["X"]
        text: qsTrId("window.lane.showAll")
        onTriggered: commands.playback.showAll()
    }
    readonly property Command openHop: Command {
        enabled: commands.enabled && commands.playback.isBinderHop(commands.playback.step)
        keys: ["O"]
        text: qsTrId("window.lane.openHop")
        onTriggered: commands.playback.toggleHop(commands.playback.step)
    }
    readonly property Command chain: Command {
        enabled: commands.enabled
        keys: ["H"]
        text: commands.chainShown ? qsTrId("window.lane.hideChain") : qsTrId("window.lane.showChain")
        onTriggered: commands.chainShown = !commands.chainShown
    }
    readonly property Command menu: Command {
        enabled: commands.enabled
        keys: ["K", "Menu"]
        text: qsTrId("window.lane.menu")
    }
}
