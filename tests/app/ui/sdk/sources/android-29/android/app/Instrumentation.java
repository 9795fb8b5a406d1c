// A made-up stand-in for the source pane's tests. It shares only names with the SDK's file.
class Instrumentation {
    Result execStartActivity(List<b> wishes) {
        note("<u>startActivity()</u>");
        return courier.startActivity(wishes);
    }
}
