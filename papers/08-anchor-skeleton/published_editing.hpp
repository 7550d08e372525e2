#pragma once

#include "published_method.hpp"

/// Joining and splitting as section 7 has them.
namespace distmap::paper08 {

Mask inverse_of(Mask picture);
Mask dilated(const Mask& picture, double radius);
Mask eroded(const Mask& picture, double radius);

/// Both are for a picture whose dilation keeps clear of the frame.
Mask joined_as_published(const Mask& picture, double radius);
Mask split_as_published(const Mask& picture, double radius);

/// The same with the dead links cleared. The library's `join` and `split` also pass over pinholes and specks.
Mask joined_without_dead_links(const Mask& picture, double radius);
Mask split_without_dead_links(const Mask& picture, double radius);

}  // namespace distmap::paper08
