#pragma once

#include "kit/figures/figure.hpp"

/// What the colours of `kit::draw_skeleton` mean in this chapter.
namespace distmap::paper08::keys {

inline kit::KeyEntry object() { return {"object", kit::colour::light_grey}; }
inline kit::KeyEntry anchor() { return {"anchor", kit::colour::orange}; }
inline kit::KeyEntry link() { return {"link", kit::colour::blue}; }
inline kit::KeyEntry skeleton() { return {"skeleton", kit::colour::blue}; }

}  // namespace distmap::paper08::keys
