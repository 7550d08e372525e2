#include "peers/vigra.hpp"

#include <vigra/vector_distance.hxx>

#include <algorithm>

namespace distmap::bench {
namespace {

/// VIGRA counts axes from the fastest.
template <unsigned Rank, class T>
vigra::MultiArrayView<Rank, T> viewed(const T* pixels, const Sides& sides) {
  typename vigra::MultiArrayShape<Rank>::type reversed;
  std::copy(sides.rbegin(), sides.rend(), reversed.begin());
  return {reversed, pixels};
}

template <unsigned Rank>
void vector_distance(const std::uint8_t* mask, const Sides& sides, float* offsets) {
  const auto* vectors = reinterpret_cast<vigra::TinyVector<float, Rank>*>(offsets);
  vigra::separableVectorDistance(viewed<Rank>(mask, sides), viewed<Rank>(vectors, sides), false);
}

}  // namespace

void vigra_offsets(const std::uint8_t* mask, const Sides& sides, float* offsets) {
  (sides.size() == 2 ? vector_distance<2> : vector_distance<3>)(mask, sides, offsets);
}

}  // namespace distmap::bench
