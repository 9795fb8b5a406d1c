pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

ScrollList {
    id: list

    required property Outline outline
    required property Playback playback

    model: outline.phases
    reuseItems: true
    Accessible.name: qsTrId("window.phases")
    Accessible.role: Accessible.List
    onHeightChanged: follow.restart()

    delegate: Column {
        id: phase

        required property int index
        required property string title
        required property string heading
        required property int firstRow
        readonly property bool current: index === list.outline.current
        readonly property bool done: index < list.outline.current

        leftPadding: Theme.px(6)

        NoteText {
            bottomPadding: Theme.px(3)
            font.weight: Font.DemiBold
            leftPadding: Theme.px(6)
            text: phase.heading
            topPadding: Theme.px(9)
            visible: text !== ""
            width: button.width
            wrapMode: Text.Wrap
        }
        Pressable {
            id: button

            fill: phase.current ? Theme.accentWash : "transparent"
            leftPadding: Theme.px(26)
            rightPadding: Theme.px(4)
            text: phase.title
            verticalPadding: Theme.px(4)
            width: list.width - Theme.px(14)
            onClicked: list.playback.seekRow(phase.firstRow)

            contentItem: PlainText {
                color: phase.current ? Theme.accent : phase.done ? Theme.text : Theme.mutedText
                font.weight: phase.current ? Font.Medium : Font.Normal
                text: phase.title
                wrapMode: Text.Wrap
            }

            Icon {
                anchors.centerIn: dot
                color: Theme.mutedText
                name: "check"
                size: Theme.px(14)
                visible: phase.done
            }
            Rectangle {
                id: dot

                anchors.verticalCenter: parent.verticalCenter
                border.color: phase.current ? Theme.accent : Theme.mutedText
                color: phase.current ? Theme.accent : "transparent"
                height: width
                radius: width / 2
                visible: !phase.done
                width: Theme.px(8)
                x: Theme.px(9)
            }
        }
    }

    // Waits until the rows have been laid out.
    Timer {
        id: follow

        interval: 0
        onTriggered: {
            list.positionViewAtIndex(Math.min(list.outline.current + 1, list.count - 1), ListView.Contain);
            list.positionViewAtIndex(list.outline.current, ListView.Contain);
        }
    }
    Connections {
        function onCurrentChanged(): void {
            follow.restart();
        }

        target: list.outline
    }
}
