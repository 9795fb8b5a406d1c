#pragma once

#include <QGuiApplication>
#include <gtest/gtest.h>

#include <array>
#include <memory>

namespace launchscope::testing_support {

/// For tests that need fonts or a window, but no display.
class GuiTest : public ::testing::Test {
protected:
    static void SetUpTestSuite() {
        static std::array<char, 5> name{"test"};
        static std::array<char*, 2> arguments{name.data(), nullptr};
        static int count = 1;
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qputenv("QT_QUICK_BACKEND", "software");
        application() = std::make_unique<QGuiApplication>(count, arguments.data());
    }

    static void TearDownTestSuite() { application().reset(); }

private:
    static std::unique_ptr<QGuiApplication>& application() {
        static std::unique_ptr<QGuiApplication> instance;
        return instance;
    }
};

} // namespace launchscope::testing_support
