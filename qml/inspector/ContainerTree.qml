pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// How the release nests displays, stacks, tasks and records, by their real classes.
Column {
    id: tree

    required property RowModel containers

    objectName: "containerTree"

    Repeater {
        model: tree.containers

        Item {
            id: line

            required property int depth
            required property string type
            required property string label
            required property int hue

            height: Theme.px(21)
            width: tree.width

            Repeater {
                model: line.depth

                Rectangle {
                    required property int index

                    color: Theme.border
                    height: line.height
                    width: 1
                    x: Theme.px(3 + 9 * index)
                }
            }
            CodeText {
                id: name

                color: Theme.hues[line.hue]
                height: line.height
                text: line.type
                x: Theme.px(9 * line.depth)
            }
            PlainText {
                anchors.left: name.right
                anchors.right: parent.right
                font.pixelSize: Theme.codeSize
                height: line.height
                leftPadding: Theme.px(6)
                text: line.label
            }
        }
    }
}
