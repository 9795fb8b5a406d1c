pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Launchscope

DropPanel {
    id: panel

    required property Finder finder
    required property string prompt
    // A button beside the search field, if any.
    property Command extra

    signal chosen(string target)

    function choose(target: string): void {
        if (target !== "") {
            close();
            chosen(target);
        }
    }

    function search(): void {
        finder.search(field.text);
        list.currentIndex = 0;
        list.positionViewAtBeginning();
    }

    height: Math.min(Theme.px(560), parent.Window.height - Theme.px(70))
    padding: Theme.gap
    width: Theme.px(560)
    onAboutToShow: {
        field.selectAll();
        field.forceActiveFocus();
        search();
    }

    ColumnLayout {
        anchors.fill: parent
        spacing: Theme.gap

        RowLayout {
            InputField {
                id: field

                Layout.fillWidth: true
                placeholderText: panel.prompt
                Accessible.name: panel.prompt
                Keys.onDownPressed: list.incrementCurrentIndex()
                Keys.onUpPressed: list.decrementCurrentIndex()
                onAccepted: panel.choose(panel.finder.targetAt(list.currentIndex))
                onTextEdited: panel.search()
            }
            PushButton {
                command: panel.extra
                visible: command !== null
                onClicked: panel.close()
            }
        }
        ScrollList {
            id: list

            Layout.fillHeight: true
            Layout.fillWidth: true
            model: panel.finder.results

            delegate: Pressable {
                id: entry

                required property string target
                required property string title
                required property string detail
                required property string note
                required property string group

                fill: ListView.isCurrentItem ? Theme.accentWash : "transparent"
                horizontalPadding: Theme.px(10)
                text: title
                topInset: group === "" ? 0 : Theme.px(28)
                topPadding: topInset + verticalPadding
                verticalPadding: Theme.px(5)
                width: list.width
                onClicked: panel.choose(target)

                Heading {
                    height: entry.topInset
                    text: entry.group
                    x: entry.horizontalPadding
                }

                contentItem: GridLayout {
                    columns: 2
                    rowSpacing: 0

                    PlainText {
                        Layout.columnSpan: 2
                        Layout.fillWidth: true
                        font.weight: Font.Medium
                        text: entry.title
                    }
                    NoteText {
                        Layout.fillWidth: true
                        elide: Text.ElideMiddle
                        text: entry.detail
                    }
                    NoteText {
                        text: entry.note
                    }
                }
            }

            NoteText {
                anchors.centerIn: parent
                text: qsTrId("window.picker.nothing")
                visible: list.count === 0 && field.text !== ""
            }
        }
    }
}
