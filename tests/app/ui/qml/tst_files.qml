import QtQuick
import Launchscope

WindowCase {
    readonly property string notes: "format: 1\ntitle: <b>Notes</b>\napps: [{package: org.notes, activities: [{name: .List, launcher: true}]}]\nsteps: [{tap: org.notes}]\n"

    name: "Files"

    function pressHomeAtTheEnd(): void {
        keyClick(Qt.Key_End);
        click("Home");
        verify(workspace.document.modified);
    }

    function test_thePickerSearchesAndOpens(): void {
        keyClick(Qt.Key_K, Qt.ControlModifier);
        type("boot and launch");
        keyClick(Qt.Key_Return);
        compare(workspace.document.title, qsTrId("scenario.boot-and-launch"));
        keyClick(Qt.Key_Right);
        compare(playback.row, 1);
    }

    function test_aDroppedFileOpensAndItsTitleStaysText(): void {
        harness.drop(window, "notes.yaml", notes);
        const title = allItems().find(item => item instanceof Text && item.text === "<b>Notes</b>");
        compare(title.textFormat, Text.PlainText);
    }

    function test_aDroppedMistakeIsShownOverTheOpenTrace(): void {
        keyClick(Qt.Key_End);
        const counter = find("counter").text;
        harness.drop(window, "wrong.yaml", notes.replace("launcher", "launchr"));
        verify(/wrong\.yaml:3.*launcher/.test(find("notice").text));
        compare(find("counter").text, counter);
        click("Dismiss");
        compare(lookFor("notice"), null);
    }

    function test_unsavedWorkIsNotLostUnasked(): void {
        pressHomeAtTheEnd();
        harness.drop(window, "notes.yaml", notes);
        click("Cancel");
        verify(workspace.document.modified);
        keyClick(Qt.Key_Q, Qt.ControlModifier);
        click("Cancel");
        verify(window.visible);
        harness.drop(window, "notes.yaml", notes);
        click("Discard changes");
        compare(workspace.document.title, "<b>Notes</b>");
    }

    function test_workThatAReloadReplacedIsAskedAbout(): void {
        harness.drop(window, "watched.yaml", notes);
        pressHomeAtTheEnd();
        harness.write("watched.yaml", notes.replace("Notes", "Memos"));
        tryCompare(workspace.document, "title", "<b>Memos</b>");
        keyClick(Qt.Key_Q, Qt.ControlModifier);
        find("Discard changes");
        verify(shows("Discard your changes?"));
        compare(lookFor("Save"), null);
    }

    function test_theFileDialogSavesAsksBeforeReplacingAndOpens(): void {
        const name = (key, modifiers) => {
            keyClick(key, modifiers);
            tryCompare(find("fileName"), "activeFocus", true);
            type(harness.pathOf(key === Qt.Key_O ? "mine.yaml" : "mine"));
            keyClick(Qt.Key_Return);
        };
        name(Qt.Key_S, Qt.ControlModifier);
        const saved = harness.read("mine.yaml");
        verify(saved.includes("com.example.mail"));
        pressHomeAtTheEnd();
        name(Qt.Key_S, Qt.ControlModifier | Qt.ShiftModifier);
        compare(harness.read("mine.yaml"), saved);
        click("Replace");
        verify(harness.read("mine.yaml") !== saved);
        verify(workspace.document.open("boot"));
        name(Qt.Key_O, Qt.ControlModifier);
        compare(workspace.document.baseName, "mine");
    }

    function test_savingAtTheWarningWritesTheFileAndGoesOn(): void {
        harness.drop(window, "notes.yaml", notes);
        pressHomeAtTheEnd();
        keyClick(Qt.Key_Q, Qt.ControlModifier);
        click("Save");
        verify(harness.read("notes.yaml").includes("home"));
        tryCompare(window, "visible", false);
    }
}
