pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Launchscope

Sheet {
    id: sheet

    required property ReleaseHistory history

    function visit(index: int): void {
        close();
        history.visit(index);
    }

    height: Math.min(parent.height - Theme.px(40), list.contentHeight + subject.height + Theme.px(122))
    title: qsTrId("history.command")
    width: Math.min(parent.width - Theme.px(20), Theme.px(820))
    onAboutToShow: {
        history.lookUp();
        list.forceLayout();
        list.currentIndex = history.current;
    }

    PlainText {
        id: subject

        Layout.fillWidth: true
        font.pixelSize: Theme.readingSize
        objectName: "historySubject"
        text: sheet.history.title
        wrapMode: Text.Wrap
    }
    ScrollList {
        id: list

        Layout.fillHeight: true
        Layout.fillWidth: true
        focus: true
        keyNavigationEnabled: true
        model: sheet.history.eras
        Keys.onReturnPressed: sheet.visit(currentIndex)

        delegate: Pressable {
            id: era

            required property int index
            required property string releases
            required property string what
            required property bool code
            required property string where
            required property string tag
            required property string sentence
            required property bool happens
            readonly property color ink: happens ? Theme.accent : Theme.mutedText

            fill: ListView.isCurrentItem ? Theme.accentWash : "transparent"
            height: Math.max(words.height, name.height) + 2 * Theme.gap
            text: releases
            width: list.width
            onClicked: sheet.visit(index)

            Rectangle {
                readonly property real middle: dot.y + dot.height / 2

                anchors.horizontalCenter: dot.horizontalCenter
                color: Theme.border
                height: (era.index === list.count - 1 ? middle : era.height) - y
                width: 2
                y: era.index === 0 ? middle : 0
            }
            Rectangle {
                id: dot

                border.color: era.ink
                border.width: 2
                color: era.happens ? era.ink : Theme.background
                height: width
                radius: width / 2
                width: Theme.px(10)
                x: Theme.gap
                y: Theme.gap + Theme.px(5)
            }
            Column {
                id: name

                width: Theme.px(112)
                x: Theme.px(28)
                y: Theme.gap

                PlainText {
                    font.weight: Font.DemiBold
                    text: era.releases
                }
                NoteText {
                    color: Theme.accent
                    text: qsTrId("history.here")
                    visible: era.index === sheet.history.current
                }
            }
            Column {
                id: words

                spacing: Theme.px(3)
                width: era.width - x - Theme.margin
                x: name.x + name.width
                y: Theme.gap

                PlainText {
                    color: era.happens ? Theme.text : Theme.mutedText
                    font.family: era.code ? Theme.codeFamily : subject.font.family
                    font.weight: Font.Medium
                    text: era.what
                    width: words.width - change.width - Theme.gap
                    wrapMode: Text.Wrap
                }
                NoteText {
                    text: era.where
                    visible: text !== ""
                    width: words.width
                }
                PlainText {
                    text: era.sentence
                    visible: text !== ""
                    width: words.width
                    wrapMode: Text.Wrap
                }
            }
            Pill {
                id: change

                anchors.right: words.right
                ink: Theme.decision
                text: era.tag
                visible: text !== ""
                y: Theme.gap
            }
        }
    }
    NoteText {
        Layout.fillWidth: true
        objectName: "historyHint"
        text: sheet.history.hasChanged ? qsTrId("history.hint") : qsTrId("history.unchanged")
    }
}
