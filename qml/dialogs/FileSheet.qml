pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Launchscope

// Asks for a file to open, or to save to.
Sheet {
    id: sheet

    property alias endings: browser.endings
    property alias saving: browser.saving
    property string suggestion
    property bool choosingFolder: false
    property int verdict: FileBrowser.Usable

    signal chosen(url file)

    function submit(): void {
        const confirmed = verdict === FileBrowser.Occupied;
        verdict = choosingFolder && field.text === "" ? FileBrowser.Usable : browser.consider(field.text);
        if (verdict === FileBrowser.Entered) {
            reset(suggestion);
        } else if (verdict === FileBrowser.Usable || confirmed) {
            close();
            chosen(browser.urlOf(field.text));
        }
    }

    function openFolder(folder: string): void {
        browser.consider(folder);
        reset(saving ? field.text : "");
    }

    function reset(name: string): void {
        list.currentIndex = -1;
        list.positionViewAtBeginning();
        propose(name);
    }

    function propose(name: string): void {
        verdict = FileBrowser.Usable;
        field.text = name;
        field.selectAll();
        field.forceActiveFocus();
    }

    function select(row: int): void {
        list.currentIndex = Math.max(0, Math.min(row, list.count - 1));
        propose(browser.nameAt(list.currentIndex));
    }

    height: Math.min(parent.height - Theme.px(40), Theme.px(520))
    width: Theme.px(620)
    onOpened: {
        openFolder(".");
        propose(suggestion);
    }

    RowLayout {
        FileBrowser {
            id: browser
        }
        IconButton {
            iconName: "up"
            text: qsTrId("window.file.up")
            onClicked: sheet.openFolder("..")
        }
        IconButton {
            iconName: "house"
            text: qsTrId("window.file.home")
            onClicked: sheet.openFolder("~")
        }
        PlainText {
            Layout.fillWidth: true
            elide: Text.ElideLeft
            text: browser.folder
        }
    }
    Rectangle {
        Layout.fillHeight: true
        Layout.fillWidth: true
        color: Theme.surface
        radius: Theme.radius

        ScrollList {
            id: list

            anchors.fill: parent
            anchors.margins: Theme.px(4)
            model: browser.entries

            delegate: Pressable {
                id: entry

                required property int index
                required property string name
                required property bool isFolder

                fill: ListView.isCurrentItem ? Theme.accentWash : "transparent"
                focusPolicy: Qt.NoFocus
                padding: Theme.px(5)
                text: name
                width: list.width
                onClicked: isFolder ? sheet.openFolder("./" + name) : sheet.select(index)
                onDoubleClicked: if (ListView.isCurrentItem) sheet.submit()

                contentItem: RowLayout {
                    Icon {
                        color: Theme.mutedText
                        name: entry.isFolder ? "folder" : "file"
                    }
                    PlainText {
                        Layout.fillWidth: true
                        text: entry.name
                    }
                }
            }
        }
    }
    Callout {
        Layout.fillWidth: true
        iconName: "warning"
        ink: Theme.danger
        text: {
            if (sheet.verdict === FileBrowser.Occupied)
                return qsTrId("window.file.occupied");
            return sheet.verdict === FileBrowser.Missing ? qsTrId("window.file.missing") : "";
        }
    }
    RowLayout {
        InputField {
            id: field

            Layout.fillWidth: true
            objectName: "fileName"
            placeholderText: qsTrId("window.file.name")
            Accessible.name: placeholderText
            Keys.onDownPressed: sheet.select(list.currentIndex + 1)
            Keys.onUpPressed: sheet.select(list.currentIndex - 1)
            onAccepted: sheet.submit()
            onTextEdited: sheet.verdict = FileBrowser.Usable
        }
        PushButton {
            text: qsTrId("window.cancel")
            onClicked: sheet.close()
        }
        PushButton {
            enabled: field.text !== "" || sheet.choosingFolder
            primary: true
            text: {
                if (sheet.verdict === FileBrowser.Occupied)
                    return qsTrId("window.file.replace");
                if (sheet.saving)
                    return qsTrId("window.command.save");
                return sheet.choosingFolder && field.text === "" ? qsTrId("source.useFolder") : qsTrId("window.file.open");
            }
            onClicked: sheet.submit()
        }
    }
}
