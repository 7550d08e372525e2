#pragma once

#include <distmap/view.hpp>

#include <cstdint>

namespace distmap::detail::morphology {

/// Sets `accepted` at those `candidates` that lie in a hole of one label: background that connects, across
/// faces, to no other label. All three are C-ordered. For the unsigned types of LabelView.
template <class T>
void accept_in_holes(const View<const T>& labels, const std::uint8_t* candidates, std::uint8_t* accepted);

}  // namespace distmap::detail::morphology
