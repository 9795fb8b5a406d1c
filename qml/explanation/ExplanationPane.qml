import QtQuick
import QtQuick.Layouts
import Launchscope

ScrollColumn {
    id: pane

    required property Narration narration
    required property DebugCommands debug
    // Set while releases are compared; it then has the words.
    required property CompareView comparison

    spacing: Theme.px(5)

    RowLayout {
        spacing: Theme.gap
        visible: !pane.comparison && pane.narration.kind !== ""
        width: pane.innerWidth

        Pill {
            ink: Theme.accent
            text: pane.narration.kind
        }
        PlainText {
            Layout.fillWidth: true
            Layout.maximumWidth: Math.ceil(implicitWidth)
            font.family: pane.narration.code ? Theme.codeFamily : explanation.font.family
            font.pixelSize: Theme.readingSize
            font.weight: Font.DemiBold
            objectName: "caption"
            text: pane.narration.heading
            wrapMode: Text.Wrap
        }
        Pill {
            ink: Theme.decision
            text: pane.narration.outcome
            visible: text !== ""
        }
        Item {
            Layout.fillWidth: true
        }
        DebugBar {
            Layout.bottomMargin: -Theme.px(4)
            Layout.topMargin: -Theme.px(4)
            commands: pane.debug
            visible: pane.debug.barShown
        }
    }
    NoteText {
        text: pane.narration.route
        visible: !pane.comparison && text !== ""
        width: pane.innerWidth
    }
    Pill {
        ink: Theme.danger
        objectName: "breakpoint"
        text: pane.comparison ? "" : pane.debug.workspace.breakpoints.reason
        visible: text !== ""
        width: Math.min(implicitWidth, pane.innerWidth)
    }
    Callout {
        iconName: "compare"
        text: pane.comparison?.difference ?? ""
        textSize: Theme.readingSize
        width: pane.innerWidth
    }
    TermText {
        id: explanation

        objectName: "explanation"
        prose: pane.comparison?.explanation ?? pane.narration.explanation
        width: Math.min(pane.innerWidth, Theme.px(1000))
        onTextChanged: pane.contentY = 0
    }
    PlainText {
        color: Theme.mutedText
        objectName: "classPurpose"
        text: qsTrId("window.classPurpose").arg(pane.narration.className).arg(pane.narration.classPurpose)
        visible: !pane.comparison && pane.narration.classPurpose !== ""
        width: explanation.width
        wrapMode: Text.Wrap
    }
    Callout {
        iconName: "bookmark"
        objectName: "note"
        text: pane.comparison ? "" : pane.debug.workspace.bookmarks.note
        textSize: Theme.readingSize
        width: pane.innerWidth
    }
    Callout {
        iconName: "bulb"
        ink: Theme.decision
        objectName: "misconception"
        text: pane.comparison || pane.debug.workspace.lesson.active || pane.narration.misconception === "" ? "" : qsTrId("window.misconception").arg(pane.narration.misconception)
        width: pane.innerWidth
    }
}
