import QtQuick
import QtQuick.Layouts
import Launchscope

Sheet {
    id: dialog

    required property ExportJob job
    required property Commands commands
    required property LaneView lanes
    readonly property bool possible: job.settings.problem === ""

    function askWhere(): void {
        target.confirming = !job.inParts;
        target.askToSave(commands.document.baseName + job.settings.ending, target.confirming);
    }

    height: Math.min(parent.height - Theme.px(40), Theme.px(820))
    title: commands.comparing ? qsTrId("window.export.titleComparison") : qsTrId("window.export.title")
    width: Math.min(parent.width - Theme.px(60), Theme.px(1400))
    onAboutToShow: {
        commands.transport.pause();
        job.begin(lanes);
    }
    onClosed: job.cancel()

    RowLayout {
        Layout.fillHeight: true
        spacing: Theme.px(18)

        ExportOptions {
            Layout.fillHeight: true
            Layout.preferredWidth: Theme.px(430)
            commands: dialog.commands
            enabled: !dialog.job.busy
            settings: dialog.job.settings
        }
        ColumnLayout {
            Rectangle {
                Layout.fillHeight: true
                Layout.fillWidth: true
                border.color: Theme.border
                color: Theme.surface
                radius: Theme.radius

                ScrollColumn {
                    id: preview

                    anchors.fill: parent
                    anchors.margins: 1

                    ImagePicture {
                        height: width * aspect
                        image: dialog.job.previewImage
                        objectName: "previewImage"
                        width: preview.innerWidth
                    }
                    CodeText {
                        objectName: "previewText"
                        text: dialog.job.previewText
                        visible: text !== ""
                        width: preview.innerWidth
                        wrapMode: Text.WrapAnywhere
                    }
                }
            }
            Callout {
                Layout.fillWidth: true
                iconName: "info"
                text: dialog.job.previewNote
            }
        }
    }
    RowLayout {
        spacing: Theme.gap

        RowLayout {
            Layout.fillWidth: false
            enabled: !dialog.job.busy && dialog.possible
            visible: !dialog.commands.comparing

            PushButton {
                iconName: "copy"
                text: qsTrId("window.export.copyImage")
                onClicked: dialog.job.copyImage()
            }
            PushButton {
                text: qsTrId("window.export.copyAs").arg("PlantUML")
                onClicked: dialog.job.copyPlantUml()
            }
            PushButton {
                text: qsTrId("window.export.copyAs").arg("Mermaid")
                onClicked: dialog.job.copyMermaid()
            }
        }
        PlainText {
            Layout.fillWidth: true
            color: dialog.job.failed ? Theme.danger : Theme.mutedText
            horizontalAlignment: Text.AlignRight
            objectName: "exportOutcome"
            text: dialog.job.outcome
            wrapMode: Text.Wrap
        }
        Rectangle {
            color: Theme.border
            implicitHeight: Theme.px(6)
            implicitWidth: Theme.px(200)
            radius: height / 2
            visible: dialog.job.busy
            Accessible.role: Accessible.ProgressBar

            Rectangle {
                color: Theme.accent
                height: parent.height
                radius: parent.radius
                width: parent.width * dialog.job.progress
            }
        }
        PushButton {
            enabled: dialog.possible
            focus: true
            primary: !dialog.job.busy
            text: dialog.job.busy ? qsTrId("window.cancel") : qsTrId("window.export.save")
            onClicked: dialog.job.busy ? dialog.job.cancel() : dialog.askWhere()
        }
    }
    FilePicker {
        id: target

        // What the dialog was opened with; the preview may change meanwhile.
        property bool confirming

        filters: [dialog.job.settings.ending.slice(1).toUpperCase() + " (*" + dialog.job.settings.ending + ")"]
        title: dialog.title
        onChosen: file => dialog.job.write(file, confirming)
    }
    Question {
        id: replacing

        title: qsTrId("window.export.replaceTitle")

        PushButton {
            focus: true
            text: qsTrId("window.cancel")
            onClicked: replacing.close()
        }
        PushButton {
            ink: Theme.danger
            text: qsTrId("window.export.replace")
            onClicked: {
                replacing.close();
                dialog.job.replace();
            }
        }
    }
    Connections {
        function onOccupied(names: string): void {
            replacing.text = qsTrId("window.export.occupied").arg(names);
            replacing.open();
        }

        target: dialog.job
    }
}
