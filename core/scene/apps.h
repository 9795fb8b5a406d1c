#pragma once

#include "core/scenario/scenario.h"

#include <string>
#include <string_view>
#include <vector>

/// What stands beside the diagram at a step, in the window, in the page and on a slide alike.
namespace launchscope::scene {

/// "Inbox" for "com.example.mail/.Inbox".
std::string_view classOf(std::string_view component);
/// "com.example.mail" for the same.
std::string_view packageOf(std::string_view component);

struct Icon {
    std::string package;
    std::string label;
    /// What a `tap` step names.
    std::string target;
};

/// The apps on the device, as its screen shows them.
class Apps {
public:
    Apps() = default;
    explicit Apps(const scenario::Scenario& scenario);

    [[nodiscard]] const std::vector<scenario::App>& all() const { return apps_; }
    [[nodiscard]] std::vector<Icon> icons() const;
    /// The app's own label, else one made from the end of its package.
    [[nodiscard]] std::string labelOf(std::string_view package) const;

private:
    std::vector<scenario::App> apps_;
};

} // namespace launchscope::scene
