pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Launchscope

RowLayout {
    id: scrubber

    required property Commands commands
    readonly property Transport transport: commands.transport

    spacing: 0

    IconButton {
        command: scrubber.commands.first
    }
    Slider {
        id: slider

        readonly property real span: availableWidth - implicitHandleWidth

        Layout.fillWidth: true
        enabled: !scrubber.commands.lesson.waiting
        focusPolicy: Qt.NoFocus
        implicitHeight: Theme.controlHeight
        objectName: "scrubber"
        stepSize: 1
        to: Math.max(1, scrubber.transport.rowCount - 1)
        Accessible.name: counter.text
        onMoved: scrubber.transport.seekRow(Math.round(value))

        // Depending on `to` sets the value again after a change of range has clamped it.
        value: Math.min(scrubber.transport.row, to)

        background: Rectangle {
            color: Theme.border
            height: Theme.px(4)
            radius: height / 2
            width: slider.span
            x: slider.leftPadding + slider.implicitHandleWidth / 2
            y: (slider.height - height) / 2

            Rectangle {
                color: Theme.accent
                height: parent.height
                radius: parent.radius
                width: slider.position * slider.span
            }
            Repeater {
                model: scrubber.commands.comparing ? null : scrubber.commands.workspace.bookmarks.entries

                Icon {
                    required property int atRow

                    color: Theme.decision
                    name: "flag"
                    size: Theme.px(14)
                    visible: atRow >= 0
                    x: atRow / slider.to * slider.span - width / 2
                    y: -height - Theme.px(2)
                }
            }
            Repeater {
                model: scrubber.commands.comparing ? null : scrubber.commands.workspace.breakpoints.rows

                Rectangle {
                    required property int modelData

                    color: Theme.danger
                    height: width
                    objectName: "breakpointMark"
                    radius: width / 2
                    width: Theme.px(6)
                    x: modelData / slider.to * slider.span - width / 2
                    y: Theme.px(7)
                }
            }
            Repeater {
                model: scrubber.commands.comparing ? null : scrubber.commands.workspace.outline.notches

                Rectangle {
                    required property int modelData

                    color: Theme.background
                    height: Theme.px(4)
                    width: 2
                    x: modelData / slider.to * slider.span - 1
                }
            }
        }
        handle: Rectangle {
            border.color: Theme.background
            border.width: 2
            color: Theme.accent
            implicitHeight: implicitWidth
            radius: width / 2
            implicitWidth: Theme.px(16)
            x: slider.leftPadding + slider.position * slider.span
            y: (slider.height - height) / 2
        }
    }
    IconButton {
        command: scrubber.commands.last
    }
    PlainText {
        id: counter

        readonly property string rows: qsTrId("window.counter").arg(Math.min(scrubber.transport.row + 1, scrubber.transport.rowCount)).arg(scrubber.transport.rowCount)

        Layout.minimumWidth: Theme.px(scrubber.commands.lesson.shown ? 100 : 176)
        color: Theme.mutedText
        font.pixelSize: Theme.codeSize
        horizontalAlignment: Text.AlignHCenter
        objectName: "counter"
        // The step has the number that the command line and the JSON give it.
        text: scrubber.commands.comparing || scrubber.commands.lesson.shown ? rows : qsTrId("window.counterAndStep").arg(rows).arg(scrubber.commands.workspace.playback.step)
    }
    IconButton {
        command: scrubber.commands.zoomOut
    }
    IconButton {
        command: scrubber.commands.zoomIn
    }
    IconButton {
        command: scrubber.commands.zoomToFit
    }
    IconButton {
        command: scrubber.commands.present
        visible: scrubber.commands.presenting
    }
}
