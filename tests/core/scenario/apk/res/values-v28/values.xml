<resources><bool name="newer">true</bool></resources>
