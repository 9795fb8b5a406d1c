#pragma once

#include "core/diagram/layout/measure.h"

#include <algorithm>

namespace launchscope::testing_support {

/// Every byte is equally wide. It counts what it is asked to measure.
class FixedMeasure : public diagram::Measure {
public:
    static constexpr double advance = 8;

    [[nodiscard]] double widthOf(std::string_view text, diagram::Font /*font*/) const override {
        ++measured_;
        return advance * static_cast<double>(text.size());
    }

    [[nodiscard]] std::string elide(std::string_view text, diagram::Font /*font*/, double width) const override {
        return std::string(text.substr(0, bytesIn(width)));
    }

    [[nodiscard]] std::vector<std::string> wrap(std::string_view text, diagram::Font /*font*/,
                                                double width) const override {
        std::vector<std::string> lines;
        for (std::size_t at = 0; at < text.size(); at += bytesIn(width)) {
            lines.emplace_back(text.substr(at, bytesIn(width)));
        }
        return lines;
    }

    [[nodiscard]] int measured() const { return measured_; }

private:
    static std::size_t bytesIn(double width) { return static_cast<std::size_t>(std::max(1.0, width / advance)); }

    mutable int measured_ = 0;
};

} // namespace launchscope::testing_support
