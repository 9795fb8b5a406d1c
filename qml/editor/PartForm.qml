pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// The attributes of a part that is open.
Rectangle {
    id: form

    required property string title
    required property RowModel attributes
    property real labelWidth

    signal edited(string name, string text)
    // The user has finished typing a value.
    signal entered

    border.color: Theme.border
    color: "transparent"
    implicitHeight: lines.implicitHeight
    radius: Theme.radius

    Column {
        id: lines

        padding: Theme.px(5)
        spacing: Theme.px(3)

        NoteText {
            padding: Theme.px(3)
            text: qsTrId("window.editor.attributesOf").arg(form.title)
            visible: form.title !== ""
            width: form.width - 2 * lines.padding
        }
        Repeater {
            model: form.attributes

            AttributeLine {
                labelWidth: form.labelWidth
                width: form.width - 2 * lines.padding
                onEdited: text => form.edited(name, text)
                onEntered: form.entered()
            }
        }
    }
}
