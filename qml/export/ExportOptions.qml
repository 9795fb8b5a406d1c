pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Launchscope

ScrollColumn {
    id: form

    required property ExportSettings settings
    required property Commands commands
    readonly property bool comparing: commands.comparing
    readonly property bool pdf: settings.ending === ".pdf"
    readonly property bool picture: pdf || settings.ending === ".svg" || settings.ending === ".png"
    readonly property bool page: settings.ending === ".html"
    readonly property bool deckPossible: (pdf || settings.ending === ".png") && !comparing
    readonly property bool deck: deckPossible && settings.deck
    // The lesson then decides what is shown.
    readonly property bool wholeLesson: page && commands.lesson.shown
    // Trace Event files have no looks to choose.
    readonly property bool drawn: settings.ending !== ".json"

    component Choice: Labelled {
        id: choice

        required property list<string> options
        required property int current

        signal picked(int index)

        width: form.innerWidth

        Segments {
            Layout.fillWidth: true
            current: choice.current
            options: choice.options
            onPicked: index => choice.picked(index)
        }
    }

    padding: 0

    Choice {
        current: form.settings.format
        options: form.comparing ? ["SVG", "PNG", "PDF"] : ["SVG", "PNG", "PDF", "PlantUML", "Mermaid", "Perfetto", "HTML"]
        text: qsTrId("window.export.format")
        onPicked: index => form.settings.format = index
    }
    Tick {
        on: form.settings.deck
        text: qsTrId("window.export.deck")
        visible: form.deckPossible
        onClicked: form.settings.deck = !on
    }
    Callout {
        iconName: "info"
        text: !form.page ? "" : form.wholeLesson ? qsTrId("window.export.lessonPage") : qsTrId("window.export.page")
        width: form.innerWidth
    }
    Labelled {
        text: qsTrId("window.export.heading")
        visible: form.drawn && !form.wholeLesson
        width: form.innerWidth

        InputField {
            Layout.fillWidth: true
            text: form.settings.title
            onTextEdited: form.settings.title = text
        }
    }
    Choice {
        current: form.settings.scope
        options: [qsTrId("window.export.whole"), qsTrId("window.export.phase"), qsTrId("window.export.range")]
        text: qsTrId("window.export.scope")
        visible: !form.comparing && !form.wholeLesson
        onPicked: index => form.settings.scope = index
    }
    Dropdown {
        current: form.settings.phase
        options: form.settings.phases
        visible: form.settings.scope === 1
        width: form.innerWidth
        onPicked: index => form.settings.phase = index
    }
    RowLayout {
        visible: form.settings.scope === 2
        width: form.innerWidth

        PlainText {
            text: qsTrId("window.export.from")
        }
        NumberField {
            number: form.settings.firstNumber
            objectName: "firstNumber"
            onEntered: value => form.settings.firstNumber = value
        }
        PlainText {
            text: qsTrId("window.export.to")
        }
        NumberField {
            number: form.settings.lastNumber
            objectName: "lastNumber"
            onEntered: value => form.settings.lastNumber = value
        }
    }
    PlainText {
        color: Theme.danger
        text: form.settings.problem
        visible: text !== ""
        width: form.innerWidth
        wrapMode: Text.Wrap
    }
    Choice {
        current: form.settings.view
        options: form.commands.viewNames
        text: qsTrId("window.export.view")
        visible: !form.wholeLesson
        onPicked: index => form.settings.view = index
    }
    RowLayout {
        spacing: Theme.gap
        width: form.innerWidth

        Choice {
            current: form.settings.language
            options: ["English", "中文"]
            text: qsTrId("window.export.language")
            onPicked: index => form.settings.language = index
        }
        Choice {
            current: form.settings.theme
            options: [qsTrId("window.export.light"), qsTrId("window.export.dark"), qsTrId("window.export.greyscale")]
            text: qsTrId("window.export.colours")
            visible: form.drawn
            onPicked: index => form.settings.theme = index
        }
    }
    Choice {
        current: form.settings.paper
        options: ["A4", "Letter", qsTrId("window.export.slide")]
        text: qsTrId("window.export.paper")
        visible: form.pdf && !form.deck
        onPicked: index => form.settings.paper = index
    }
    Flow {
        visible: form.drawn && !form.page && !form.deck
        width: form.innerWidth

        Tick {
            on: form.settings.explanations
            text: qsTrId("window.export.explanations")
            visible: !form.comparing
            onClicked: form.settings.explanations = !on
        }
        Tick {
            // A picture's notes always have their arrows' numbers, and so does a map.
            enabled: !(form.picture && form.settings.explanations)
            on: form.settings.numbered || !enabled
            text: qsTrId("window.export.numbered")
            visible: !form.comparing && form.settings.view !== 4
            onClicked: form.settings.numbered = !on
        }
        Tick {
            on: form.settings.minorFolded
            text: qsTrId("window.lane.foldMinor")
            visible: form.settings.view === 3
            onClicked: form.settings.minorFolded = !on
        }
        Tick {
            on: form.settings.paper === 2
            text: qsTrId("window.export.slide")
            visible: form.picture && !form.pdf
            onClicked: form.settings.paper = on ? 0 : 2
        }
        Tick {
            on: form.settings.phasePerPage
            text: qsTrId("window.export.phasePerPage")
            visible: form.pdf && !form.comparing
            onClicked: form.settings.phasePerPage = !on
        }
        Tick {
            on: form.settings.split
            text: qsTrId("window.export.split")
            visible: form.settings.ending === ".puml" || form.settings.ending === ".svg" || (form.settings.ending === ".mmd" && form.settings.view > 2)
            onClicked: form.settings.split = !on
        }
    }
    Labelled {
        text: qsTrId("window.export.lanes")
        visible: !form.comparing && !form.wholeLesson

        Grid {
            columns: 2

            Repeater {
                model: form.settings.lanes

                Tick {
                    required property string name
                    required property bool shown

                    on: shown
                    text: name
                    textSize: Theme.codeSize
                    width: form.innerWidth / 2
                    onClicked: form.settings.toggleLane(name)
                }
            }
        }
    }
}
