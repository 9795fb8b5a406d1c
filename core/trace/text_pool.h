#pragma once

#include "core/trace/step.h"

#include <deque>
#include <string>
#include <string_view>
#include <unordered_map>

namespace launchscope::trace {

/// Keeps each distinct string once, so that steps and changes can hold small ids.
class TextPool {
public:
    TextPool();
    TextPool(const TextPool&) = delete;
    TextPool& operator=(const TextPool&) = delete;
    TextPool(TextPool&&) noexcept = default;
    TextPool& operator=(TextPool&&) = default;
    ~TextPool() = default;

    TextId intern(std::string_view text);
    [[nodiscard]] std::string_view operator[](TextId id) const { return texts_[id]; }

private:
    std::deque<std::string> texts_; // a deque never moves them, so the views below stay valid
    std::unordered_map<std::string_view, TextId> ids_;
};

} // namespace launchscope::trace
