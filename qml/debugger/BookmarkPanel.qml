pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Launchscope

DebugPanel {
    id: panel

    readonly property BookmarkList bookmarks: commands.workspace.bookmarks
    // The step at which a note was typed but not yet saved; -1 for none.
    property int draftStep: -1

    function mark(): void {
        draftStep = -1;
        bookmarks.mark(field.text);
        close();
    }

    height: 2 * padding + Theme.controlHeight + Math.min(bookmarks.entries.count, 6) * Theme.px(44)
    onAboutToShow: {
        if (draftStep !== commands.workspace.playback.step) {
            draftStep = -1;
            field.text = bookmarks.note;
        }
        field.forceActiveFocus();
    }

    Connections {
        function onDocumentLeaving(): void {
            if (panel.visible && panel.draftStep >= 0)
                panel.mark();
        }

        target: panel.commands
    }
    ColumnLayout {
        anchors.fill: parent
        spacing: 0

        ScrollList {
            id: list

            Layout.fillHeight: true
            Layout.fillWidth: true
            model: panel.bookmarks.entries

            delegate: Pressable {
                id: entry

                required property int index
                required property string title
                required property string note
                required property int step

                height: Theme.px(42)
                horizontalPadding: Theme.px(6)
                text: title
                width: list.width
                onClicked: {
                    panel.commands.workspace.playback.revealStep(step);
                    panel.close();
                }

                contentItem: RowLayout {
                    ColumnLayout {
                        spacing: 0

                        PlainText {
                            Layout.fillWidth: true
                            color: entry.step < 0 ? Theme.mutedText : Theme.text
                            text: entry.title
                        }
                        NoteText {
                            Layout.fillWidth: true
                            maximumLineCount: 1
                            text: entry.note
                            visible: text !== ""
                        }
                    }
                    IconButton {
                        iconName: "trash"
                        ink: Theme.mutedText
                        text: qsTrId("window.bookmarks.remove")
                        onClicked: panel.bookmarks.remove(entry.index)
                    }
                }
            }
        }
        RowLayout {
            InputField {
                id: field

                Layout.fillWidth: true
                placeholderText: qsTrId("window.bookmarks.prompt")
                Accessible.name: placeholderText
                onAccepted: panel.mark()
                onTextEdited: panel.draftStep = panel.commands.workspace.playback.step
            }
            PushButton {
                primary: true
                text: panel.bookmarks.marked ? qsTrId("window.bookmarks.update") : qsTrId("window.bookmarks.add")
                onClicked: panel.mark()
            }
        }
    }
}
