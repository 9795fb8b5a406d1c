pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Launchscope

// One of a few. It shows `current`, and leaves it to the owner to act on `picked`.
Rectangle {
    id: segments

    required property list<string> options
    required property int current

    signal picked(int index)

    color: Theme.hover
    implicitHeight: Theme.controlHeight
    implicitWidth: row.implicitWidth + 4
    radius: Theme.radius + 1

    RowLayout {
        id: row

        anchors.fill: parent
        anchors.margins: 2
        spacing: 0

        Repeater {
            model: segments.options.length

            Pressable {
                id: segment

                required property int index
                readonly property bool chosen: index === segments.current

                Layout.fillHeight: true
                Layout.fillWidth: true
                fill: chosen ? Theme.background : "transparent"
                implicitWidth: label.implicitWidth + Theme.px(14)
                outline: chosen ? Theme.border : "transparent"
                text: segments.options[index] ?? ""
                Accessible.checked: chosen
                Accessible.role: Accessible.RadioButton
                onClicked: segments.picked(index)

                PlainText {
                    id: label

                    anchors.centerIn: parent
                    color: segment.chosen ? Theme.text : Theme.mutedText
                    font.weight: Font.Medium
                    text: segment.text
                }
            }
        }
    }
}
