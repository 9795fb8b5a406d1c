#pragma once

#include "core/logcat/log.h"
#include "core/text/catalog.h"

/// Presents what a log has measured: as text, as JSON, and on the steps of the model.
namespace launchscope::timings {

/// The modelled release that a log is shown on.
struct ReleaseChoice {
    logcat::ReleaseRange inferred;
    int modelled = 0;
    bool overridden = false;

    /// The log cannot be from the modelled release.
    [[nodiscard]] bool isStandIn() const;
};

/// `requested`, else the newest that the log allows, else the nearest later one, else the newest.
ReleaseChoice chooseRelease(const logcat::ReleaseRange& inferred, std::optional<int> requested);

/// One or two sentences: what the log shows of its release, and which one is used.
std::string describe(const ReleaseChoice& choice, const text::Catalog& catalog);

} // namespace launchscope::timings
