#pragma once

#include "core/scenario/manifest/attributes.h"

namespace launchscope::scenario {

/// Android sends the boot broadcasts only to apps that ask for RECEIVE_BOOT_COMPLETED. The engine knows no permissions,
/// so the receivers of other apps lose these actions.
bool asksForBootBroadcasts(const ManifestDocument& document, const ManifestAttributes& attributes);

/// Whether it had any.
bool dropBootActions(Receiver& receiver);

} // namespace launchscope::scenario
