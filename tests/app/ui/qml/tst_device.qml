import QtQuick
import Launchscope

WindowCase {
    name: "Device"

    // Clicks, and goes to where the action has played out.
    function act(name: string): void {
        click(name);
        keyClick(Qt.Key_End);
    }

    function test_iconsAndNavigation(): void {
        keyClick(Qt.Key_End);
        act("Home");
        compare(workspace.device.screen, "launcher");
        act("Mail");
        compare(workspace.device.activity, "Inbox");
        verify(shows("Hot start"));
        act("Back");
        compare(workspace.device.screen, "launcher");
        keyClick(Qt.Key_Z, Qt.ControlModifier);
        compare(workspace.device.screen, "app");
    }

    function test_recentsOpensAndSwipesATask(): void {
        keyClick(Qt.Key_End);
        act("Home");
        click("Recents");
        act("Mail");
        compare(workspace.device.activity, "Inbox");
        click("Recents");
        mouseDrag(find("Mail"), 20, 20, 100, 0);
        keyClick(Qt.Key_End);
        compare(workspace.device.recentTasks.count, 0);
    }

    function test_theStartFormSendsItsFlags(): void {
        const inboxes = () => allItems().filter(item => item.title === "Inbox" && item.serverState).length;
        keyClick(Qt.Key_End);
        click("Start activity…");
        act("Start");
        compare(inboxes(), 2);
        click("Start activity…");
        click("SINGLE_TOP");
        act("Start");
        compare(inboxes(), 2);
        act("finish()");
        compare(inboxes(), 1);
    }

    function test_aProcessIsKilledFromTheInspector(): void {
        keyClick(Qt.Key_End);
        act("Kill com.example.mail");
        verify(!workspace.device.canKill("com.example.mail"));
    }

    function test_aProcessIsKilledFromItsLane(): void {
        keyClick(Qt.Key_End);
        const lanes = find("lanes");
        mouseClick(lanes, lanes.headerRect("com.example.mail").x + 20, lanes.headerHeight / 2, Qt.RightButton);
        act("Kill com.example.mail");
        verify(!workspace.device.canKill("com.example.mail"));
    }

    function test_recentsHoldsThePlayback(): void {
        keyClick(Qt.Key_End);
        click("Home");
        verify(playback.playing);
        click("Recents");
        verify(!playback.playing);
    }

    function test_theChooserAndTheLockScreenTakeAClick_data(): var {
        return [{ tag: "home-chooser", screen: "chooser", button: "Launcher" }, { tag: "home-lock-screen", screen: "lockScreen", button: "Unlock" }];
    }

    function test_theChooserAndTheLockScreenTakeAClick(data: var): void {
        verify(workspace.document.open(data.tag));
        while (workspace.device.screen !== data.screen && !playback.atEnd)
            keyClick(Qt.Key_Right);
        click(data.button);
        verify(playback.playing);
        keyClick(Qt.Key_End);
        compare(workspace.device.screen, "launcher");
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
        const order = () => allItems().filter(item => String(item.key).startsWith("step/") && item.removable).sort((a, b) => a.y - b.y).map(item => item.title).join();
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
