pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// A method's lines. A long one wraps under its own indent.
Rectangle {
    id: sheet

    required property SourceView source

    function showCall(): void {
        list.forceLayout();
        list.positionViewAtBeginning();
        if (source.markedRow > 0)
            list.positionViewAtIndex(source.markedRow, ListView.Center);
    }

    color: Theme.background
    Component.onCompleted: settling.restart()
    onHeightChanged: settling.restart()
    onWidthChanged: settling.restart()

    ScrollList {
        id: list

        activeFocusOnTab: true
        anchors.fill: parent
        anchors.topMargin: Theme.px(4)
        model: sheet.source.lines
        Accessible.name: sheet.source.method
        Accessible.role: Accessible.List
        Keys.onDownPressed: flick(0, -Theme.px(700))
        Keys.onShortcutOverride: event => event.accepted = event.key === Qt.Key_Up || event.key === Qt.Key_Down
        Keys.onUpPressed: flick(0, Theme.px(700))

        delegate: Rectangle {
            id: line

            required property int number
            required property int indent
            required property bool marked
            required property string markup

            color: marked ? Theme.accentWash : "transparent"
            height: Math.max(code.implicitHeight, gutter.implicitHeight) + 2
            objectName: marked ? "markedLine" : ""
            width: list.width

            CodeText {
                id: gutter

                color: line.marked ? Theme.accent : Theme.mutedText
                font.pixelSize: Theme.smallSize
                horizontalAlignment: Text.AlignRight
                text: String(line.number)
                width: Theme.px(38)
                y: 1
            }
            CodeText {
                id: code

                font.pixelSize: Theme.smallSize
                text: line.markup
                textFormat: Text.StyledText
                width: line.width - x - Theme.gap
                wrapMode: Text.Wrap
                // Half of the usual indent leaves more of a narrow pane to the code.
                x: gutter.width + Theme.gap + Math.min(Theme.px(3.3 * line.indent), line.width / 3)
                y: 1
            }
        }
    }
    Rectangle {
        anchors.fill: parent
        border.color: Theme.accent
        border.width: 2
        color: "transparent"
        visible: list.activeFocus
    }
    // The pane may still be changing its size.
    Timer {
        id: settling

        interval: 0
        onTriggered: sheet.showCall()
    }
    Connections {
        function onChanged(): void {
            settling.restart();
        }

        target: sheet.source
    }
}
