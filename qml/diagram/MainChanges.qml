pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Launchscope

// What a comparison opens on: the main changes as links and, after an edit, the tasks that each side ends with.
ScrollColumn {
    id: panel

    required property Comparison comparison
    readonly property int tasksWidth: comparison.ofAnEdit ? Math.floor(innerWidth * 0.22) : 0

    component Tasks: Column {
        id: tasks

        required property string title
        required property RowModel stacks

        spacing: Theme.px(4)

        Heading {
            text: qsTrId("window.compare.tasks").arg(tasks.title)
            width: tasks.width
            wrapMode: Text.Wrap
        }
        Flow {
            spacing: Theme.px(4)
            width: tasks.width

            Repeater {
                model: tasks.stacks

                Rectangle {
                    id: task

                    required property string title
                    required property string activities
                    required property bool differs

                    border.color: differs ? Theme.decision : Theme.border
                    color: differs ? Theme.changeWash : Theme.surface
                    height: lines.height + Theme.px(8)
                    objectName: "comparedTask"
                    radius: Theme.radius
                    width: lines.width + Theme.px(14)

                    Column {
                        id: lines

                        anchors.centerIn: parent

                        NoteText {
                            text: task.title
                        }
                        PlainText {
                            font.pixelSize: Theme.codeSize
                            font.weight: Font.DemiBold
                            text: task.activities
                            width: Math.min(Math.ceil(implicitWidth), tasks.width - Theme.px(14))
                        }
                    }
                }
            }
        }
    }

    objectName: "mainChanges"
    padding: Theme.px(6)

    // No layouts: in Qt 6.4 one that lies in another goes on using the items that a Repeater has removed.
    Row {
        spacing: Theme.gap

        Grid {
            id: grid

            columns: panel.comparison.ofAnEdit ? 1 : 2
            width: panel.innerWidth - (panel.comparison.ofAnEdit ? 2 * (panel.tasksWidth + Theme.gap) : 0)

            Repeater {
                model: panel.comparison.mainChanges

                Pressable {
                    id: link

                    required property int index
                    required property string tag
                    required property string sentence

                    horizontalPadding: Theme.px(6)
                    objectName: "mainChange" + index
                    text: sentence
                    verticalPadding: Theme.px(3)
                    width: Math.floor(grid.width / grid.columns)
                    Accessible.role: Accessible.Link
                    onClicked: panel.comparison.follow(index)

                    contentItem: RowLayout {
                        spacing: Theme.gap

                        Pill {
                            Layout.alignment: Qt.AlignTop
                            Layout.minimumWidth: Theme.px(76)
                            ink: Theme.accent
                            text: link.tag
                        }
                        PlainText {
                            Layout.alignment: Qt.AlignTop
                            Layout.fillWidth: true
                            Layout.topMargin: Theme.px(2)
                            font.pixelSize: Theme.codeSize
                            font.underline: link.hovered
                            text: link.sentence
                            wrapMode: Text.Wrap
                        }
                    }
                }
            }
        }
        Tasks {
            stacks: panel.comparison.leftTasks
            title: panel.comparison.leftName
            visible: panel.comparison.ofAnEdit
            width: panel.tasksWidth
        }
        Tasks {
            stacks: panel.comparison.rightTasks
            title: panel.comparison.rightName
            visible: panel.comparison.ofAnEdit
            width: panel.tasksWidth
        }
    }
}
