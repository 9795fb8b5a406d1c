<resources>
  <string name="name">Notes &amp; 笔记</string>
  <string name="process">:sheet</string>
  <string name="authorities">org.notes;org.notes.old</string>
  <bool name="yes">true</bool>
  <bool name="newer">false</bool>
  <style name="Base" parent="@android:style/Theme.Material"/>
  <style name="Base.Sheet"><item name="android:windowIsTranslucent">@bool/yes</item></style>
  <style name="Base.Relay"><item name="android:windowNoDisplay">true</item></style>
  <style name="Ask" parent="@android:style/Theme.Material.Dialog"/>
  <style name="Ask.Solid"><item name="android:windowIsFloating">false</item></style>
  <style name="Wide" parent="Base"/>
</resources>
