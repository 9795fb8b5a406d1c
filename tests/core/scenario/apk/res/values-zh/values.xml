<resources><string name="name">笔记</string></resources>
