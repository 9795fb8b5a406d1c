pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Launchscope

// What the window asks when something has opened: a manifest's package, and at the start, what to do with recovered work.
Item {
    id: questions

    required property Document document
    required property Drafts drafts

    function askForPackage(): void {
        if (document.packageAssumed)
            naming.show();
    }

    Timer {
        interval: 0
        running: true
        onTriggered: questions.drafts.offer === "" ? questions.askForPackage() : recovering.show()
    }
    // Later, since opening may be only the first half of restoring a draft.
    Timer {
        id: afterOpening

        interval: 0
        onTriggered: questions.askForPackage()
    }
    Connections {
        function onOpened(): void {
            afterOpening.start();
        }

        target: questions.document
    }
    OnDemand {
        id: naming

        Sheet {
            id: sheet

            function submit(): void {
                close();
                if (field.text.trim() !== "")
                    questions.document.openAsPackage(field.text);
            }

            title: qsTrId("window.package.title")
            width: Theme.px(480)
            onAboutToShow: {
                field.text = "";
                field.forceActiveFocus();
            }

            PlainText {
                Layout.fillWidth: true
                text: qsTrId("window.package.text")
                wrapMode: Text.Wrap
            }
            RowLayout {
                InputField {
                    id: field

                    Layout.fillWidth: true
                    objectName: "packageName"
                    placeholderText: "com.example.app"
                    Accessible.name: sheet.title
                    onAccepted: sheet.submit()
                }
                PushButton {
                    primary: true
                    text: qsTrId("window.package.use")
                    onClicked: sheet.submit()
                }
            }
        }
    }
    OnDemand {
        id: recovering

        Question {
            id: offer

            text: questions.drafts.offer
            title: qsTrId("window.draft.title")

            PushButton {
                ink: Theme.danger
                text: qsTrId("window.unsaved.discard")
                onClicked: {
                    questions.drafts.discard();
                    if (questions.drafts.offer === "")
                        offer.close();
                }
            }
            PushButton {
                text: qsTrId("window.draft.later")
                onClicked: offer.close()
            }
            PushButton {
                focus: true
                primary: true
                text: qsTrId("window.draft.restore")
                onClicked: {
                    offer.close();
                    questions.drafts.restore();
                }
            }
        }
    }
}
