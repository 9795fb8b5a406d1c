import QtQuick
import QtQuick.Layouts
import Launchscope

// A task, with its activities stacked top first.
RecordBase {
    id: task

    required property RowModel activities
    required property int more

    border.color: changed ? Theme.decision : "transparent"
    color: Qt.alpha(Theme.hues[hue], 0.13)
    implicitHeight: column.implicitHeight
    radius: Theme.radius + 2

    Column {
        id: column

        readonly property real innerWidth: task.width - 2 * padding

        padding: Theme.px(4)
        topPadding: Theme.px(2)

        Pressable {
            horizontalPadding: Theme.px(6)
            text: task.title
            verticalPadding: Theme.px(4)
            width: column.innerWidth
            onClicked: task.workspace.inspector.toggle(task.entity)

            contentItem: RowLayout {
                PlainText {
                    font.pixelSize: Theme.codeSize
                    font.weight: Font.DemiBold
                    text: task.title
                }
                NoteText {
                    Layout.fillWidth: true
                    elide: Text.ElideMiddle
                    text: task.subtitle
                }
                Icon {
                    color: Theme.mutedText
                    name: task.expanded ? "chevron-down" : "chevron-right"
                    size: Theme.px(14)
                }
            }
        }
        RecordDetails {
            fields: task.fields
            hasClient: false
            history: task.history
            playback: task.workspace.playback
            width: column.innerWidth
        }
        CardStack {
            cards: task.activities
            width: column.innerWidth
            workspace: task.workspace
        }
        NoteText {
            padding: Theme.px(4)
            text: qsTrId("window.inspector.more").arg(task.more)
            visible: task.more > 0
        }
    }
}
