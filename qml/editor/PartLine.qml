pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Launchscope

// One line of the editor's list, or the form of one that is open.
Column {
    id: part

    required property Editor editor
    required property string partKey
    required property string role
    required property int depth
    required property string title
    required property string note
    required property list<string> options
    required property bool removable
    required property bool canMoveUp
    required property bool canMoveDown
    required property bool openable
    required property bool expanded
    required property RowModel attributes

    // The user has finished typing a value.
    signal entered

    function press(): void {
        if (role === "item")
            editor.toggle(partKey);
        else if (options.length > 0)
            choices.show();
        else if (role === "add")
            editor.add(partKey);
    }

    component MoveButton: IconButton {
        implicitHeight: Theme.px(24)
        ink: hovered ? Theme.text : Theme.mutedText
    }

    bottomPadding: role === "form" ? Theme.px(4) : 0
    topPadding: bottomPadding

    Heading {
        padding: Theme.px(6)
        text: part.title
        topPadding: Theme.px(14)
        visible: part.role === "heading"
    }
    Pressable {
        fill: part.expanded ? Theme.accentWash : "transparent"
        focusPolicy: part.role === "callback" ? Qt.NoFocus : Qt.TabFocus
        height: Theme.px(27)
        hoverEnabled: part.role !== "callback"
        leftPadding: Theme.px(4 + 14 * part.depth)
        rightPadding: Theme.px(2)
        text: part.title
        visible: part.role !== "heading" && part.role !== "form"
        width: part.width
        onClicked: part.press()

        OnDemand {
            id: choices

            ChoicePanel {
                leastWidth: Theme.px(160)
                options: part.options
                x: Theme.px(10 + 14 * part.depth)
                onPicked: index => part.editor.add(part.partKey, part.options[index])
            }
        }

        contentItem: RowLayout {
            spacing: Theme.px(4)

            Icon {
                color: part.role === "add" ? Theme.accent : Theme.mutedText
                name: part.role === "add" ? "plus" : !part.openable ? "" : part.expanded ? "chevron-down" : "chevron-right"
                size: Theme.px(14)
                visible: part.role !== "callback"
            }
            PlainText {
                Layout.fillWidth: true
                Layout.maximumWidth: Math.ceil(implicitWidth)
                color: part.role === "add" ? Theme.accent : Theme.text
                elide: Text.ElideMiddle
                font.weight: part.role === "callback" ? Font.DemiBold : Font.Normal
                leftPadding: part.role === "callback" ? Theme.px(4) : 0
                text: part.title
            }
            NoteText {
                Layout.fillWidth: true
                Layout.minimumWidth: Math.min(Math.ceil(implicitWidth), Theme.px(36))
                Layout.preferredWidth: Layout.minimumWidth
                elide: Text.ElideLeft
                horizontalAlignment: Text.AlignRight
                text: part.note
            }
            MoveButton {
                enabled: part.canMoveUp
                iconName: "up"
                text: qsTrId("window.editor.moveUp").arg(part.title)
                visible: part.canMoveUp || part.canMoveDown
                onClicked: part.editor.move(part.partKey, true)
            }
            MoveButton {
                enabled: part.canMoveDown
                iconName: "down"
                text: qsTrId("window.editor.moveDown").arg(part.title)
                visible: part.canMoveUp || part.canMoveDown
                onClicked: part.editor.move(part.partKey, false)
            }
            IconButton {
                iconName: "trash"
                implicitHeight: Theme.px(24)
                ink: hovered ? Theme.danger : Theme.mutedText
                text: qsTrId("window.editor.remove").arg(part.title)
                visible: part.removable
                onClicked: part.editor.remove(part.partKey)
            }
        }
    }
    PartForm {
        attributes: part.attributes
        labelWidth: Theme.px(part.partKey.includes(":") || part.partKey.startsWith("step") ? 88 : 136)
        title: part.title
        visible: part.role === "form"
        width: part.width - x
        // The form of a filter or a step is told from that of its component by its indent.
        x: part.depth > 1 ? Theme.px(20) : 0
        onEdited: (name, text) => part.editor.set(part.partKey, name, text)
        onEntered: part.entered()
    }
}
