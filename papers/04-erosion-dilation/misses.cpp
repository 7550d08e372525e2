#include "misses.hpp"

#include <algorithm>

#include "pictures.hpp"

namespace distmap::paper04 {
namespace {

/// From the pixel that is to be missed.
using Offset = std::array<Index, 2>;

Index squared(const Offset& a, const Offset& b = {}) {
  return (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]);
}

/// Rivals that could take `neighbour` from `site`, and yet not reach the origin.
std::vector<Offset> thieves_of(const Offset& neighbour, const Offset& site) {
  std::vector<Offset> thieves;
  const Index reach = site[0] + site[1] + 1;
  for (Index row = -reach; row <= reach; ++row) {
    for (Index col = -reach; col <= reach; ++col) {
      const Offset rival{row, col};
      if (squared(rival) > squared(site) && squared(rival, neighbour) <= squared(site, neighbour)) {
        thieves.push_back(rival);
      }
    }
  }
  return thieves;
}

/// Every way to rob the site of all the pixel's neighbours on its side. Empty if there is none.
std::vector<std::vector<Offset>> robberies_of(const Offset& site, Neighbours neighbours) {
  std::vector<std::vector<Offset>> pictures{{site}};
  for (const Offset& neighbour : {Offset{0, 1}, Offset{1, 0}, Offset{1, 1}}) {
    // Any other neighbour may lie outside the picture.
    if (neighbour[0] > site[0] || neighbour[1] > site[1]) continue;
    if (neighbours == Neighbours::four && squared(neighbour) == 2) continue;
    std::vector<std::vector<Offset>> longer;
    for (const Offset& thief : thieves_of(neighbour, site)) {
      for (std::vector<Offset> sites : pictures) {
        if (std::find(sites.begin(), sites.end(), thief) == sites.end()) sites.push_back(thief);
        longer.push_back(std::move(sites));
      }
    }
    pictures = std::move(longer);
  }
  std::stable_sort(pictures.begin(), pictures.end(),
                   [](const auto& a, const auto& b) { return a.size() < b.size(); });
  return pictures;
}

/// The smallest picture that holds the sites and the pixel. Ties go by raster order, so turns matter.
Miss framed(std::vector<Offset> sites, unsigned turn) {
  Offset low{};
  Offset high{};
  for (Offset& site : sites) {
    if ((turn & 4U) != 0) std::swap(site[0], site[1]);
    for (const unsigned axis : {0U, 1U}) {
      if ((turn >> axis & 1U) != 0) site[axis] = -site[axis];
      low[axis] = std::min(low[axis], site[axis]);
      high[axis] = std::max(high[axis], site[axis]);
    }
  }
  Miss miss{squared(sites.front()), {high[0] - low[0] + 1, high[1] - low[1] + 1}, {}, {-low[0], -low[1]}};
  for (const Offset& site : sites) miss.sites.emplace_back(site[0] - low[0], site[1] - low[1]);
  return miss;
}

}  // namespace

FirstMiss first_miss(Neighbours neighbours, Index largest_radius) {
  std::vector<Offset> sites;
  for (Index col = 1; col <= largest_radius; ++col) {
    for (Index row = 0; row <= col && squared({row, col}) <= largest_radius * largest_radius; ++row) {
      sites.push_back({row, col});
    }
  }
  std::stable_sort(sites.begin(), sites.end(),
                   [](const Offset& a, const Offset& b) { return squared(a) < squared(b); });

  FirstMiss first;
  for (const Offset& site : sites) {
    for (const std::vector<Offset>& robbery : robberies_of(site, neighbours)) {
      if (first.first_at_risk == 0) first.first_at_risk = squared(site);
      for (unsigned turn = 0; turn < 8; ++turn) {
        const Miss miss = framed(robbery, turn);
        if (map_free_dilation(dots(miss.shape, miss.sites), miss.limit, neighbours).at(miss.pixel) != 0)
          continue;
        first.miss = miss;
        return first;
      }
    }
  }
  return first;
}

}  // namespace distmap::paper04
