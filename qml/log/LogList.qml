pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Launchscope

ScrollList {
    id: list

    required property LogSession log

    model: log
    Accessible.name: qsTrId("log.pane.title")
    Accessible.role: Accessible.List

    delegate: Pressable {
        id: entry

        required property int index
        required property string title
        required property string subtitle
        required property string kind
        required property string result
        readonly property bool current: index === list.log.current

        fill: current ? Theme.accentWash : "transparent"
        horizontalPadding: Theme.margin
        radius: 0
        text: title
        verticalPadding: Theme.px(5)
        width: list.width
        onActiveFocusChanged: if (activeFocus) list.positionViewAtIndex(index, ListView.Contain)
        onClicked: list.log.requested(index)

        contentItem: ColumnLayout {
            spacing: 0

            RowLayout {
                PlainText {
                    Layout.maximumWidth: entry.width * 0.55
                    color: entry.current ? Theme.accent : Theme.text
                    font.weight: Font.Medium
                    text: entry.title
                }
                NoteText {
                    Layout.fillWidth: true
                    elide: Text.ElideLeft
                    horizontalAlignment: Text.AlignRight
                    text: entry.subtitle
                }
            }
            RowLayout {
                Pill {
                    text: entry.kind
                    visible: text !== ""
                }
                NoteText {
                    Layout.fillWidth: true
                    color: Theme.text
                    text: entry.result
                    wrapMode: Text.Wrap
                }
            }
        }
    }
}
