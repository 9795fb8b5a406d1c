pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Launchscope

// Opening, saving and quitting, with the question that keeps unsaved work from being lost.
Item {
    id: flow

    enum Errand { None, OpenSource, OpenUrl, ShowLogged, ResumeLesson, Quit }

    required property Document document
    required property LessonPlayer lesson
    required property LogSession log
    // What waits for the answer.
    property int errand: FileFlow.None
    property string source
    property url file
    property int logged

    signal quitAllowed

    function openSource(name: string): void {
        source = name;
        guard(FileFlow.OpenSource);
    }

    function openUrl(chosen: url): void {
        file = chosen;
        guard(FileFlow.OpenUrl);
    }

    function askToOpen(): void {
        opening.show();
    }

    function quit(): void {
        guard(FileFlow.Quit);
    }

    function save(rename: bool): void {
        forceActiveFocus(); // what is being typed takes effect first
        errand = FileFlow.None;
        saveAndGoOn(rename);
    }

    function guard(wanted: int): void {
        errand = wanted;
        if (document.atRisk)
            warning.show();
        else
            goOn();
    }

    function saveAndGoOn(rename: bool): void {
        if (rename || !document.hasFile)
            naming.show();
        else if (document.save())
            goOn();
    }

    function goOn(): void {
        if (errand === FileFlow.OpenSource && !lesson.takeSource(source))
            document.open(source);
        else if (errand === FileFlow.OpenUrl && !lesson.takeUrl(file))
            document.openUrl(file);
        else if (errand === FileFlow.ShowLogged)
            log.show(logged);
        else if (errand === FileFlow.ResumeLesson)
            lesson.resume();
        else if (errand === FileFlow.Quit)
            quitAllowed();
    }

    Connections {
        function onRequested(index: int): void {
            flow.logged = index;
            flow.guard(FileFlow.ShowLogged);
        }

        target: flow.log
    }
    Connections {
        function onHeldUp(): void {
            flow.guard(FileFlow.ResumeLesson);
        }

        target: flow.lesson
    }
    OnDemand {
        id: opening

        FileSheet {
            endings: [".yaml", ".yml", ".json", ".xml", ".txt", ".log"]
            title: qsTrId("window.file.openTitle")
            onChosen: file => flow.openUrl(file)
        }
    }
    OnDemand {
        id: naming

        FileSheet {
            endings: [".yaml", ".yml"]
            saving: true
            suggestion: flow.document.baseName + ".yaml"
            title: qsTrId("window.file.saveTitle")
            onChosen: file => flow.document.saveAs(file) && flow.goOn()
        }
    }
    OnDemand {
        id: warning

        Sheet {
            id: sheet

            title: flow.document.modified ? qsTrId("window.unsaved.title") : qsTrId("window.unsaved.discardTitle")
            width: Theme.px(440)

            PlainText {
                Layout.fillWidth: true
                text: (flow.document.editsDisplaced ? qsTrId("window.unsaved.displaced") : qsTrId("window.unsaved.text")).arg(flow.document.title)
                wrapMode: Text.Wrap
            }
            RowLayout {
                Layout.alignment: Qt.AlignRight

                PushButton {
                    ink: Theme.danger
                    text: qsTrId("window.unsaved.discard")
                    onClicked: {
                        sheet.close();
                        flow.goOn();
                    }
                }
                PushButton {
                    focus: !flow.document.modified
                    text: qsTrId("window.cancel")
                    onClicked: sheet.close()
                }
                PushButton {
                    focus: flow.document.modified
                    primary: true
                    text: qsTrId("window.command.save")
                    visible: flow.document.modified
                    onClicked: {
                        sheet.close();
                        flow.saveAndGoOn(false);
                    }
                }
            }
        }
    }
}
