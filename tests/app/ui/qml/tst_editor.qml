import QtQuick
import Launchscope

WindowCase {
    name: "Editor"

    function test_aCallbackIsAddedWithTheMouseAndTheKeys(): void {
        keyClick(Qt.Key_End);
        keyClick(Qt.Key_E);
        click(".Inbox");
        verify(!lookFor("onCreate"));
        click("Add a callback or a filter");
        click("onCreate");
        const adder = () => allItems().find(item => String(item.partKey).endsWith("onCreate:step/add"));
        mouseClick(adder());
        tryVerify(() => lookFor("recreate") !== null && lookFor("swipe") === null);
        keyClick(Qt.Key_Return); // start, which is first
        compare(find("activityField").text, ".Message");
        compare(workspace.device.activity, "Message");
        click("Remove onCreate");
        verify(!workspace.document.modified);
    }

    function test_aClickElsewhereEntersWhatWasTyped(): void {
        keyClick(Qt.Key_E);
        click(".Inbox");
        click("processField");
        type(":ui");
        click("Last step");
        verify(workspace.device.canKill("com.example.mail:ui"));
    }

    function test_comparingWhileEditingShowsWhatTheEditDid(): void {
        verify(workspace.document.open("task-single-top"));
        keyClick(Qt.Key_E);
        click(".Search");
        click("launchModeChoice");
        click("standard");
        keyClick(Qt.Key_C);
        verify(workspace.comparison.ofAnEdit);
        compare(allItems().filter(item => item.objectName === "comparedTask" && item.differs).length, 2);
        click("mainChange0");
        verify(find("comparison").difference.includes("the edit"));
        keyClick(Qt.Key_Z, Qt.ControlModifier);
        verify(!workspace.comparison.ofAnEdit);
    }

    function test_aStepMovesAndAnOrderThatCannotRunIsRefused(): void {
        harness.drop(window, "order.yaml", "apps: [{package: a.b, activities: [{name: .A, launcher: true}]}]\nsteps: [{tap: a.b}, home, {swipe: a.b}]");
        keyClick(Qt.Key_E);
        const order = () => allItems().filter(item => String(item.partKey).startsWith("step/") && item.removable).sort((a, b) => a.y - b.y).map(item => item.title).join();
        tryVerify(() => order() === "tap,home,swipe");
        click("Move swipe earlier");
        tryVerify(() => order() === "tap,swipe,home");
        click("Move tap later");
        verify(workspace.notices.error);
        compare(order(), "tap,swipe,home");
    }

    function test_theEditorRunsTheScenarioAgain(): void {
        keyClick(Qt.Key_End);
        keyClick(Qt.Key_E);
        click(".Inbox");
        click("launchModeChoice");
        click("singleTask");
        verify(allItems().some(item => item.title === "Inbox" && item.subtitle === "singleTask"));
        click("processField");
        type(":ce1"); // each of these letters is also a shortcut
        keyClick(Qt.Key_Return);
        verify(workspace.device.canKill("com.example.mail:ce1"));
        keyClick(Qt.Key_Home);
        compare(playback.row, 0);
    }
}
