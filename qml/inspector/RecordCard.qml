pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Launchscope

// One of system_server's records, other than a task.
RecordBase {
    id: card

    // Shows its state beneath its name.
    property bool showsState: true
    // Has a state in the app, beside the one in system_server.
    property bool hasClient: showsState

    border.color: changed ? Theme.decision : Theme.border
    color: Theme.background
    implicitHeight: column.implicitHeight
    radius: Theme.radius

    Rectangle {
        color: Theme.hues[card.hue]
        height: head.height - 2 * y
        radius: width / 2
        width: Theme.px(3)
        x: Theme.px(5)
        y: Theme.px(6)
    }
    Column {
        id: column

        Pressable {
            id: head

            leftPadding: Theme.px(14)
            rightPadding: Theme.px(6)
            text: card.title
            verticalPadding: Theme.px(card.showsState ? 6 : 2)
            width: card.width
            onClicked: card.workspace.inspector.toggle(card.entity)

            contentItem: ColumnLayout {
                spacing: Theme.px(3)

                RowLayout {
                    Layout.minimumHeight: Theme.px(card.showsState ? 19 : 22)
                    spacing: Theme.px(5)

                    PlainText {
                        Layout.fillWidth: true
                        elide: Text.ElideMiddle
                        font.pixelSize: card.showsState ? Theme.textSize : Theme.codeSize
                        font.weight: card.showsState ? Font.DemiBold : Font.Normal
                        text: card.title
                    }
                    WhenShown {
                        visible: card.fresh

                        Pill {
                            ink: Theme.decision
                            text: qsTrId("window.inspector.fresh")
                        }
                    }
                    NoteText {
                        text: card.subtitle && card.type ? card.subtitle + " · " + card.type : card.subtitle || card.type
                    }
                    WhenShown {
                        visible: card.killable !== ""

                        IconButton {
                            iconName: "kill"
                            implicitHeight: Theme.px(22)
                            ink: hovered ? Theme.danger : Theme.mutedText
                            text: qsTrId("window.lane.kill").arg(card.killable)
                            onClicked: card.workspace.device.perform("kill", card.killable)
                        }
                    }
                    Icon {
                        color: Theme.mutedText
                        name: card.expanded ? "chevron-down" : "chevron-right"
                        size: Theme.px(14)
                    }
                }
                Flow {
                    Layout.fillWidth: true
                    spacing: Theme.px(6)
                    visible: card.showsState

                    StateBadge {
                        side: qsTrId("window.inspector.server")
                        value: card.serverState
                    }
                    StateBadge {
                        side: qsTrId("window.inspector.client")
                        value: card.clientState
                    }
                }
            }
        }
        WhenShown {
            width: card.width - 2 * x
            x: Theme.px(5)
            visible: card.fields?.count > 0

            RecordDetails {
                fields: card.fields
                hasClient: card.hasClient
                history: card.history
                playback: card.workspace.playback
            }
        }
    }
}
