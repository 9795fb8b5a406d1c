#pragma once

#include "app/export/exporter.h"
#include "core/export/sequence_writer.h"

#include <memory>

namespace launchscope::exporting {

/// A trace in one of the formats that are text, cut into as many files as the format's tool needs.
class Document {
public:
    /// Throws Error if it would be empty, or if the format cannot hold the view.
    Document(const trace::Trace& trace, const Options& options);
    Q_DISABLE_COPY_MOVE(Document)
    ~Document() = default;

    [[nodiscard]] std::size_t parts() const { return parts_.size(); }
    [[nodiscard]] std::string textOf(std::size_t part) const;
    [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

private:
    void planMaps(const trace::Trace& trace, const Options& options);
    void planSequence(const trace::Trace& trace, const Options& options);
    [[nodiscard]] std::string longestTitle() const { return title_ + " · 999999/999999"; }

    std::string title_;
    /// Not for maps.
    std::optional<diagram::Diagram> diagram_;
    /// Only for a sequence diagram.
    std::unique_ptr<SequenceWriter> writer_;
    /// Of rows, or of maps.
    std::vector<diagram::RowRange> parts_;
    std::function<std::string(diagram::RowRange, const std::string& title)> write_;
    std::vector<std::string> warnings_;
};

} // namespace launchscope::exporting
