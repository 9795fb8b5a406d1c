#pragma once

#include <algorithm>
#include <map>

namespace launchscope::android {

/// A real device's numbers, each in place of the one that the model gives out in the same run.
class Substitutes {
public:
    /// The first word on either number stands.
    void add(int modelled, int real) {
        if (!gives(real)) {
            real_.emplace(modelled, real);
        }
    }

    /// A number without a substitute stays, unless another has taken it.
    [[nodiscard]] int operator()(int modelled) const {
        if (const auto found = real_.find(modelled); found != real_.end()) {
            return found->second;
        }
        constexpr int aside = 10'000;
        while (gives(modelled)) {
            modelled += aside;
        }
        return modelled;
    }

private:
    [[nodiscard]] bool gives(int number) const {
        return std::ranges::any_of(real_, [number](const auto& pair) { return pair.second == number; });
    }

    std::map<int, int> real_;
};

struct Numbering {
    Substitutes pids;
    Substitutes tasks;
    /// Of activities.
    Substitutes tokens;
};

} // namespace launchscope::android
