pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Launchscope

Item {
    id: pane

    required property Commands commands
    readonly property LessonPlayer player: commands.lesson.player
    readonly property bool answered: player.question !== "" && !player.asking

    objectName: "lesson"
    Accessible.name: player.title
    Accessible.role: Accessible.Pane

    ColumnLayout {
        anchors.fill: parent
        spacing: 0

        RowLayout {
            Layout.leftMargin: Theme.margin
            Layout.rightMargin: Theme.px(4)
            Layout.topMargin: Theme.px(2)

            Heading {
                Layout.fillWidth: true
                text: pane.player.heading
            }
            NoteText {
                objectName: "lessonProgress"
                text: qsTrId("lesson.progress").arg(pane.player.stopIndex + 1).arg(pane.player.stopCount)
            }
            IconButton {
                command: pane.commands.lesson.restart
            }
            IconButton {
                command: pane.commands.lesson.close
            }
        }
        PlainText {
            Layout.fillWidth: true
            Layout.leftMargin: Theme.margin
            Layout.rightMargin: Theme.margin
            elide: Text.ElideRight
            font.pixelSize: Theme.titleSize
            font.weight: Font.DemiBold
            maximumLineCount: 2
            text: pane.player.title
            wrapMode: Text.Wrap
        }
        Rectangle {
            Layout.fillWidth: true
            Layout.margins: Theme.margin
            Layout.bottomMargin: 0
            Layout.topMargin: Theme.gap
            color: Theme.border
            implicitHeight: Theme.px(3)

            Rectangle {
                color: Theme.accent
                height: parent.height
                width: parent.width * (pane.player.stopIndex + 1) / Math.max(pane.player.stopCount, 1)
            }
        }
        ScrollColumn {
            id: body

            // An answer is read at the end, and all else from the top.
            readonly property real restingY: pane.answered ? Math.max(0, contentHeight - height) : 0

            Layout.fillHeight: true
            Layout.fillWidth: true
            Layout.preferredHeight: 0
            spacing: Theme.px(6)
            onRestingYChanged: contentY = restingY

            TermText {
                bottomPadding: Theme.px(6)
                objectName: "lessonText"
                prose: pane.player.text
                visible: prose !== ""
                width: body.innerWidth
                onProseChanged: body.contentY = body.restingY
            }
            PlainText {
                font.pixelSize: Theme.readingSize
                font.weight: Font.DemiBold
                objectName: "question"
                text: pane.player.question
                visible: text !== ""
                width: body.innerWidth
                wrapMode: Text.Wrap
            }
            Callout {
                iconName: "device"
                ink: Theme.decision
                objectName: "errand"
                text: pane.player.errand
                textSize: Theme.readingSize
                width: body.innerWidth
            }
            Repeater {
                model: pane.player.choices

                LessonChoice {
                    open: pane.commands.lesson.asking
                    width: body.innerWidth
                    onClicked: pane.player.answer(index)
                }
            }
            PlainText {
                color: pane.player.choseRight ? Theme.accent : Theme.danger
                font.pixelSize: Theme.readingSize
                font.weight: Font.DemiBold
                objectName: "verdict"
                text: pane.player.verdict
                topPadding: Theme.px(4)
                visible: text !== ""
                Accessible.name: text
                Accessible.role: Accessible.AlertMessage
            }
            TermText {
                objectName: "why"
                prose: pane.player.why
                visible: prose !== ""
                width: body.innerWidth
            }
            NoteText {
                text: pane.player.asking ? qsTrId("lesson.answerKeys") : qsTrId("lesson.moveKeys")
                visible: pane.player.asking || !pane.player.canGoBack
                width: body.innerWidth
                wrapMode: Text.Wrap
            }
        }
        Rule {
            Layout.fillWidth: true
        }
        RowLayout {
            Layout.margins: Theme.gap
            Layout.leftMargin: Theme.margin
            Layout.rightMargin: Theme.margin

            PushButton {
                command: pane.commands.lesson.back
                text: qsTrId("lesson.back")
            }
            PushButton {
                Layout.fillWidth: true
                command: pane.commands.lesson.next
                objectName: "lessonNext"
                primary: !pane.commands.lesson.waiting
                text: pane.player.nextText
            }
        }
    }
}
