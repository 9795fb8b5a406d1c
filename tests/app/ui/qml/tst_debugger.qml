import QtQuick
import Launchscope

WindowCase {
    name: "Debugger"

    function test_keysFollowACall(): void {
        keyClick(Qt.Key_Right);
        const call = playback.step;
        keyClick(Qt.Key_F10);
        verify(playback.row > 2);
        keyClick(Qt.Key_F10, Qt.ShiftModifier);
        compare(playback.step, call);
        keyClick(Qt.Key_R);
        verify(shows("Reply"));
        keyClick(Qt.Key_R);
        click("Step into");
        compare(playback.step, call + 1);
        keyClick(Qt.Key_U);
        compare(playback.step, call);
    }

    function test_theHistoryOfAStepLeadsToAnotherRelease(): void {
        keyClick(Qt.Key_Right);
        keyClick(Qt.Key_Y);
        find("Android 10–16");
        verify(shows("shown now"));
        keyClick(Qt.Key_Up);
        keyClick(Qt.Key_Return);
        compare(workspace.document.release, 8);
        verify(workspace.narration.caption.includes("startActivity"));
        tryVerify(() => lookFor("historySubject") === null);

        click("History across releases");
        click("Android 10–16");
        compare(workspace.document.release, 10);
    }

    function test_aBreakpointIsSetAndReached(): void {
        keyClick(Qt.Key_B);
        click("Fork");
        click("Next breakpoint");
        compare(workspace.narration.kind, "Fork");
        compare(find("breakpoint").text, "Breakpoint: Fork");
        keyClick(Qt.Key_Right);
        compare(lookFor("breakpoint"), null);
    }

    function test_arrowsMoveThroughTheBreakpoints(): void {
        keyClick(Qt.Key_B);
        find("Fork");
        keyClick(Qt.Key_Down);
        const first = window.activeFocusItem;
        keyClick(Qt.Key_Down);
        verify(window.activeFocusItem !== first);
        keyClick(Qt.Key_Up);
        keyClick(Qt.Key_Space);
        verify(first.on);
    }

    function test_aNoteThatWasNotSavedIsStillThere(): void {
        keyClick(Qt.Key_M);
        type("half");
        keyClick(Qt.Key_Escape);
        keyClick(Qt.Key_M);
        type(" done");
        keyClick(Qt.Key_Return);
        compare(find("note").text, "half done");
    }

    function test_aNoteIsWrittenFoundAndRemoved(): void {
        keyClick(Qt.Key_Right);
        keyClick(Qt.Key_M);
        type("ask the class");
        keyClick(Qt.Key_Return);
        verify(workspace.document.modified);
        keyClick(Qt.Key_Home);
        compare(lookFor("note"), null);
        keyClick(Qt.Key_Period);
        compare(find("note").text, "ask the class");
        click("Bookmarks and notes");
        click("Remove the bookmark");
        verify(!workspace.document.modified);
    }
}
