import QtQuick
import Launchscope

WindowCase {
    name: "Stepping"

    function test_keysWorkFromTheStart(): void {
        keyClick(Qt.Key_Right);
        keyClick(Qt.Key_Down);
        keyClick(Qt.Key_PageDown);
        keyClick(Qt.Key_Left);
        compare(find("counter").text, "Row 3 of " + playback.rowCount + " · step " + playback.step);
        keyClick(Qt.Key_End);
        compare(playback.row, playback.rowCount - 1);
        keyClick(Qt.Key_Home);
        compare(playback.row, 0);
        keyClick(Qt.Key_Right, Qt.ShiftModifier);
        compare(workspace.outline.current, 1);
    }

    function test_spacePlaysAndPausesAfterAClick(): void {
        click("speedSwitch");
        click("16×");
        click("Next step");
        keyClick(Qt.Key_Space);
        verify(playback.playing);
        tryVerify(() => playback.row > 1);
        click("Pause");
        verify(!playback.playing);
    }

    function test_aRowAPhaseAndTheScrubberEachGoThere(): void {
        keyClick(Qt.Key_Right);
        const second = playback.step;
        keyClick(Qt.Key_Home);
        const lanes = find("lanes");
        const label = lanes.labelRect(second);
        mouseClick(lanes, label.x + label.width / 2, label.y + label.height / 2);
        compare(playback.step, second);

        mouseClick(allItems().find(item => item.firstRow > 0 && item.index === 2 && item.title));
        compare(workspace.outline.current, 2);

        const scrubber = find("scrubber");
        mouseClick(scrubber, scrubber.width - 2);
        verify(playback.atEnd);
        keyClick(Qt.Key_Left);
        compare(scrubber.value, playback.row);
    }

    function test_levelAndReleaseKeepThePlace(): void {
        for (let step = 0; step < 4; ++step)
            keyClick(Qt.Key_Right);
        const caption = find("caption").text;
        const rows = playback.rowCount;
        click("Calls");
        verify(playback.rowCount > rows);
        compare(find("caption").text, caption);
        compare(find("scrubber").value, playback.row);
        click("releaseSwitch");
        click("Android 14");
        compare(workspace.document.release, 14);
        verify(!playback.atStart);
    }

    function test_searchFindsAHiddenMethod(): void {
        keyClick(Qt.Key_F, Qt.ControlModifier);
        type("realstartactivity");
        keyClick(Qt.Key_Return);
        verify(find("caption").text.includes("realStartActivityLocked"));
    }

    function test_aHistoryEntryGoesToTheChange(): void {
        keyClick(Qt.Key_End);
        click("Inbox");
        verify(shows("launched by"));
        click("INITIALIZING");
        verify(!playback.atEnd);
        verify(allItems().some(item => item.title === "Inbox" && item.serverState === "INITIALIZING"));
    }

    function test_everyStepOfBootAndLaunchHasWordsThatFit_data(): var {
        return [{ tag: "en" }, { tag: "zh" }];
    }

    function test_everyStepOfBootAndLaunchHasWordsThatFit(data: var): void {
        workspace.wording.code = data.tag;
        verify(workspace.document.open("boot-and-launch"));
        const explanation = find("explanation");
        const pane = explanation.parent.parent.parent;
        while (!playback.atEnd) {
            keyClick(Qt.Key_Right);
            settle();
            verify(explanation.text !== "", "row " + playback.row + " is explained");
            verify(pane.contentHeight <= pane.height + 1, "the words of row " + playback.row + " fit");
        }
    }

    function test_tasksComeAndGoOnALongJump(): void {
        verify(workspace.document.open("boot-and-launch"));
        keyClick(Qt.Key_End);
        verify(find("Inbox"));
        keyClick(Qt.Key_Home);
        verify(shows("There are no tasks"));
    }

    function test_aPausedWindowDrawsNothing(): void {
        keyClick(Qt.Key_End);
        wait(600);
        let frames = 0;
        window.frameSwapped.connect(() => ++frames);
        wait(600);
        compare(frames, 0);
        keyClick(Qt.Key_Home);
        tryVerify(() => frames > 0);
    }
}
