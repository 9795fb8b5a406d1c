<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="org.notes">
  <uses-sdk android:minSdkVersion="21" android:targetSdkVersion="33"/>
  <application android:name=".App" android:label="@string/name" android:theme="@style/Base">
    <activity android:name=".List" android:exported="true" android:launchMode="singleTask" android:taskAffinity="">
      <intent-filter><action android:name="android.intent.action.MAIN"/><category android:name="android.intent.category.LAUNCHER"/></intent-filter>
    </activity>
    <activity android:name=".Sheet" android:theme="@style/Base.Sheet" android:process="@string/process"/>
    <activity android:name=".Ask" android:theme="@style/Ask" android:noHistory="true"/>
    <activity android:name=".Solid" android:theme="@style/Ask.Solid"/>
    <activity android:name=".Wide" android:theme="@style/Wide" android:enabled="@bool/newer">
      <intent-filter android:priority="-5"><action android:name="android.intent.action.VIEW"/><data android:scheme="notes"/></intent-filter>
    </activity>
    <activity android:name=".Quiet" android:theme="@android:style/Theme.NoDisplay"/>
    <activity android:name=".Relay" android:theme="@style/Base.Relay" android:configChanges="fontScale|screenSize|orientation"/>
    <provider android:name=".Store" android:authorities="@string/authorities" android:exported="true" android:initOrder="7"/>
    <receiver android:name=".Boot" android:exported="false" android:process=":boot" android:directBootAware="true">
      <intent-filter><action android:name="android.intent.action.LOCKED_BOOT_COMPLETED"/></intent-filter>
    </receiver>
  </application>
  <uses-permission android:name="android.permission.RECEIVE_BOOT_COMPLETED"/>
</manifest>
