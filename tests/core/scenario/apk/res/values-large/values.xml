<resources><style name="Wide" parent="Ask"/></resources>
