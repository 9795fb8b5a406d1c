pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// Opening, saving and quitting, with the question that keeps unsaved work from being lost.
Item {
    id: flow

    enum Errand { None, OpenSource, OpenUrl, ShowLogged, ResumeLesson, Quit }

    required property Document document
    required property LessonPlayer lesson
    required property LogSession log
    required property Notices notices
    // What waits for the answer.
    property int errand: FileFlow.None
    property string source
    property url file
    property int logged

    signal quitAllowed
    // The document is about to be saved or left, so a field must hand over its text.
    signal leaving

    function openSource(name: string): void {
        source = name;
        guard(FileFlow.OpenSource);
    }

    function openUrl(chosen: url): void {
        file = chosen;
        guard(FileFlow.OpenUrl);
    }

    function askToOpen(): void {
        opening.askToOpen();
    }

    // Whether the window may close at once. If not, `quitAllowed` may follow.
    function mayQuit(): bool {
        if (!takeTypedText())
            return false;
        if (!document.atRisk)
            return true;
        guard(FileFlow.Quit);
        return false;
    }

    // Has what is being typed take effect. False if it was refused, which the user should get to see.
    function takeTypedText(): bool {
        const before = notices.text;
        leaving();
        if (Window.activeFocusItem instanceof TextInput)
            forceActiveFocus();
        return !notices.error || notices.text === before;
    }

    function save(rename: bool): void {
        errand = FileFlow.None;
        if (takeTypedText())
            saveAndGoOn(rename);
    }

    function guard(wanted: int): void {
        if (!takeTypedText())
            return;
        errand = wanted;
        if (document.atRisk)
            warning.show();
        else
            goOn();
    }

    function saveAndGoOn(rename: bool): void {
        if (rename || !document.hasFile)
            naming.askToSave(document.baseName + ".yaml", true);
        else if (document.savingLosesText())
            rewriting.show();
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
    FilePicker {
        id: opening

        filters: [qsTrId("window.file.known") + " (*.yaml *.yml *.json *.xml *.apk *.txt *.log *.logcat *.zip *.gz)", qsTrId("window.file.all") + " (*)"]
        title: qsTrId("window.file.openTitle")
        onChosen: file => flow.openUrl(file)
    }
    FilePicker {
        id: naming

        filters: [qsTrId("window.file.scenarios") + " (*.yaml *.yml)"]
        title: qsTrId("window.file.saveTitle")
        onChosen: file => flow.document.saveAs(file) && flow.goOn()
    }
    OnDemand {
        id: warning

        Question {
            id: sheet

            text: (flow.document.editsDisplaced ? qsTrId("window.unsaved.displaced") : qsTrId("window.unsaved.text")).arg(flow.document.title)
            title: flow.document.modified ? qsTrId("window.unsaved.title") : qsTrId("window.unsaved.discardTitle")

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
    OnDemand {
        id: rewriting

        Question {
            id: loss

            text: qsTrId("window.rewrite.text")
            title: qsTrId("window.rewrite.title")

            PushButton {
                ink: Theme.danger
                text: qsTrId("window.rewrite.anyway")
                onClicked: {
                    loss.close();
                    if (flow.document.save())
                        flow.goOn();
                }
            }
            PushButton {
                text: qsTrId("window.cancel")
                onClicked: loss.close()
            }
            PushButton {
                focus: true
                primary: true
                text: qsTrId("window.rewrite.elsewhere")
                onClicked: {
                    loss.close();
                    naming.askToSave(flow.document.baseName + "-edited.yaml", true);
                }
            }
        }
    }
}
