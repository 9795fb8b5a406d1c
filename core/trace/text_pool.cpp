#include "core/trace/text_pool.h"

namespace launchscope::trace {

TextPool::TextPool() : texts_(1) {}

TextId TextPool::intern(std::string_view text) {
    if (text.empty()) {
        return emptyText;
    }
    if (const auto found = ids_.find(text); found != ids_.end()) {
        return found->second;
    }
    const auto id = static_cast<TextId>(texts_.size());
    ids_.emplace(texts_.emplace_back(text), id);
    return id;
}

} // namespace launchscope::trace
