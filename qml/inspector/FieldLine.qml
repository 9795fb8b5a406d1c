import QtQuick
import Launchscope

// A name and its value. One that has just changed is highlighted, with the old value struck out.
Rectangle {
    id: line

    required property string name
    required property string value
    property string oldValue
    property bool changed: false

    color: changed ? Theme.changeWash : "transparent"
    implicitHeight: Math.max(label.height, values.height) + Theme.px(4)
    radius: Theme.px(3)

    NoteText {
        id: label

        text: line.name
        width: Theme.px(78)
        wrapMode: Text.Wrap
        x: Theme.px(4)
        y: Theme.px(2)
    }
    Flow {
        id: values

        anchors.left: label.right
        anchors.right: parent.right
        anchors.margins: Theme.px(4)
        y: Theme.px(2)

        CodeText {
            color: Theme.mutedText
            font.pixelSize: Theme.smallSize
            font.strikeout: true
            rightPadding: Theme.px(6)
            text: line.oldValue
            visible: text !== ""
            width: Math.min(implicitWidth, values.width)
            wrapMode: Text.Wrap
        }
        CodeText {
            font.pixelSize: Theme.smallSize
            text: line.value || qsTrId("window.notSet")
            width: Math.min(implicitWidth, values.width)
            wrapMode: Text.Wrap
        }
    }
}
