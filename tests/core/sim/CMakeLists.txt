launchscope_test(sim SOURCES machine_test.cpp LINK launchscope_sim)
