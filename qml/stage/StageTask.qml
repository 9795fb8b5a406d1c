pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// A task as a small stack of names, top first.
Rectangle {
    id: task

    required property string title
    required property int hue
    required property RowModel activities

    color: Qt.alpha(Theme.hues[hue], 0.15)
    implicitHeight: column.implicitHeight
    radius: Theme.radius

    Column {
        id: column

        padding: Theme.px(3)
        spacing: 2

        NoteText {
            font.weight: Font.DemiBold
            leftPadding: Theme.px(3)
            text: task.title
        }
        Repeater {
            model: task.activities

            Rectangle {
                id: activity

                required property string name
                required property bool lit

                border.color: lit ? Theme.hues[task.hue] : Theme.border
                color: Theme.background
                height: Theme.px(22)
                radius: Theme.px(4)
                width: task.width - 2 * column.padding

                PlainText {
                    anchors.fill: parent
                    font.weight: activity.lit ? Font.DemiBold : Font.Normal
                    fontSizeMode: Text.HorizontalFit
                    horizontalAlignment: Text.AlignHCenter
                    minimumPixelSize: Theme.px(10)
                    padding: 2
                    text: activity.name
                }
            }
        }
    }
}
