#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "classic/skeleton/ridge_stages.hpp"
#include "kit/figures/figure.hpp"

namespace distmap::paper13 {

using namespace detail::thinning;

/// Blobs, ragged blobs and noise, small and large in turn, all cleaned. A longer list begins with a shorter.
std::vector<Mask> random_shapes(int count);

/// Our four outlines at every fifth degree, cleaned.
std::vector<Mask> clean_smooth_shapes();

/// A shape that the search of the 5x5 window refutes. The short search, of 4x4, tries it too.
Mask failure_in_five_by_five();

inline double per_cent(std::int64_t part, std::int64_t whole) {
  return 100 * static_cast<double>(part) / static_cast<double>(whole);
}

/// The published algorithm on a picture with a rim of background.
RidgeStages stages_of(const Mask& picture, const RidgeReading& reading = {});

/// The picture's labels, on blue where `strong` and on orange where only `marked`.
kit::Drawing draw_labels(std::string title, const Mask& picture, const Mask& strong, const Mask& marked);

/// The picture's labels, on green where the skeleton is.
kit::Drawing draw_thinned(std::string title, const Mask& picture, const Mask& skeleton);

kit::KeyEntry key_of_strong();
kit::KeyEntry key_of_weak();
kit::KeyEntry key_of_skeleton();

}  // namespace distmap::paper13
