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

    function press(key: int, modifiers: int): void {
        tryCompare(window, "active", true);
        keyClick(key, modifiers);
    }

    function test_theFileDialogSavesAsksBeforeReplacingAndOpens(): void {
        press(Qt.Key_S, Qt.ControlModifier);
        compare(chooseFile(harness.pathOf("mine"), false), "cold-start.yaml");
        const saved = harness.read("mine.yaml");
        verify(saved.includes("com.example.mail"));
        tryCompare(window, "active", true);
        pressHomeAtTheEnd();

        press(Qt.Key_S, Qt.ControlModifier | Qt.ShiftModifier);
        chooseFile(harness.pathOf("mine"), true);
        compare(chooseFile(harness.pathOf("mine.yaml"), false), "mine.yaml", "it asks again, with the ending");
        compare(harness.read("mine.yaml"), saved);
        press(Qt.Key_S, Qt.ControlModifier | Qt.ShiftModifier);
        chooseFile(harness.pathOf("mine.yaml"), true);
        verify(harness.read("mine.yaml") !== saved);

        verify(workspace.document.open("boot"));
        press(Qt.Key_O, Qt.ControlModifier);
        chooseFile(harness.pathOf("mine.yaml"), false);
        compare(workspace.document.baseName, "mine");
    }

    function test_savingSaysFirstThatCommentsWouldGo(): void {
        harness.drop(window, "commented.yaml", notes + "# mine\n");
        pressHomeAtTheEnd();
        press(Qt.Key_S, Qt.ControlModifier);
        click("Save under another name");
        compare(chooseFile(harness.pathOf("copy.yaml"), false), "commented-edited.yaml");
        verify(harness.read("commented.yaml").includes("# mine"));
        verify(harness.read("copy.yaml").includes("home"));
    }

    function test_textThatIsBeingTypedCountsAsAChange(): void {
        keyClick(Qt.Key_E);
        click(".Inbox");
        click("processField");
        type(":ui");
        window.close();
        find("Discard changes");
        verify(window.visible);
    }

    function test_aManifestWithoutAPackageIsAskedForIt(): void {
        harness.drop(window, "m.xml", "<manifest><application><activity android:name='.A' android:exported='true'><intent-filter><action android:name='android.intent.action.MAIN'/><category android:name='android.intent.category.LAUNCHER'/></intent-filter></activity></application></manifest>");
        tryCompare(find("packageName"), "activeFocus", true);
        verify(!shows("--package"));
        type("org.mine");
        keyClick(Qt.Key_Return);
        compare(workspace.document.title, "org.mine");
        compare(lookFor("packageName"), null);

        keyClick(Qt.Key_E);
        click("org.mine");
        click("packageField");
        keyClick(Qt.Key_End);
        type("s");
        keyClick(Qt.Key_Return);
        compare(workspace.document.title, "org.mines");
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
