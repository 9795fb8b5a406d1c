find_package(CLI11 REQUIRED)
find_package(spdlog REQUIRED)

launchscope_library(cli
    SOURCES command.cpp list_command.cpp log_command.cpp logging.cpp program.cpp qt_application.cpp run_command.cpp
        show_command.cpp window_command.cpp compare_command.cpp course_command.cpp export_command.cpp picture_options.cpp
        help.cpp history_command.cpp
    PRIVATE launchscope_android launchscope_compare launchscope_lesson launchscope_ui
        launchscope_exporter launchscope_report launchscope_scenario launchscope_timings CLI11::CLI11
        Qt6::Widgets fmt::fmt spdlog::spdlog)
target_compile_definitions(launchscope_cli PRIVATE LAUNCHSCOPE_VERSION="${PROJECT_VERSION}")
