#include "core/sim/vocabulary.h"

#include <stdexcept>

namespace launchscope::sim {

Operation& Vocabulary::define(std::string_view name) {
    const auto [entry, isNew] = indices_.try_emplace(Op::named(name).hash, operations_.size());
    if (isNew) {
        operations_.push_back({.name = std::string(name), .index = entry->second});
    }
    return operations_[entry->second];
}

const Operation& Vocabulary::operator[](Op op) const {
    const auto entry = indices_.find(op.hash);
    if (entry == indices_.end()) {
        throw std::logic_error("the release does not define the operation " + std::string(op.name));
    }
    return operations_[entry->second];
}

std::string_view Vocabulary::wordingOf(std::string_view reason) const {
    const auto found = wordings_.find(reason);
    return found == wordings_.end() ? reason : found->second;
}

} // namespace launchscope::sim
