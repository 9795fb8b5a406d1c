#pragma once

#include "app/export/exporter.h"
#include "core/export/sequence_writer.h"

#include <memory>

namespace launchscope::exporting {

/// A trace in one of the formats that are text, cut into as many files as the format's tool needs.
class Document {
public:
    /// Throws Error if it would be empty.
    Document(const trace::Trace& trace, const Options& options);
    Q_DISABLE_COPY_MOVE(Document)
    ~Document() = default;

    [[nodiscard]] std::size_t parts() const { return parts_.size(); }
    [[nodiscard]] std::string textOf(std::size_t part) const;
    [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

private:
    diagram::Diagram diagram_;
    std::string title_;
    bool explanations_;
    /// Null for Trace Events.
    std::unique_ptr<SequenceWriter> writer_;
    std::vector<diagram::RowRange> parts_;
    std::vector<std::string> warnings_;
};

} // namespace launchscope::exporting
