#include <distmap/stream.hpp>

#include <span>

#include "operations.hpp"
#include "watched_field.hpp"

namespace distmap::playground {
namespace {

/// The offsets from its centre of the pixels of a disk, in reading order.
std::vector<Position> disk_of(const NeighbourhoodSequence& sequence, Index radius) {
  Mask point({2 * radius + 1, 2 * radius + 1}, 1);
  point(radius, radius) = 0;
  Array<std::uint32_t> steps(point.shape());
  sequence_distance(point, steps, sequence);
  std::vector<Position> disk;
  for (Index row = -radius; row <= radius; ++row) {
    for (Index col = -radius; col <= radius; ++col) {
      if (std::cmp_less_equal(steps(radius + row, radius + col), radius)) disk.emplace_back(row, col);
    }
  }
  return disk;
}

}  // namespace

Answer stream_step(const Request& request) {
  const Mask& picture = request.picture();
  const Index rows = picture.shape(0);
  const Index cols = picture.shape(1);
  const auto sequence = NeighbourhoodSequence::parse(request.text("sequence"));
  const bool centred = request.choice<bool>("map", {{"translated", false}, {"centred", true}});
  const Index step = request.whole("step", 0, most_steps);

  std::vector<std::uint32_t> written;
  const auto sink = [&](std::span<const std::uint32_t> row) {
    written.insert(written.end(), row.begin(), row.end());
  };
  DistanceStream stream(cols, sequence, sink, {.centred = centred});
  for (Index row = 0; row < std::min(step, rows); ++row) stream.push(std::span(&picture(row, 0), cols));
  if (step > rows) stream.finish();

  Answer answer{.lists = {{"disk", {}}}};
  answer.set("written", written);
  answer.append("steps", rows + 1);
  const Position probe = request.pixel("probe");
  const auto place = static_cast<std::size_t>(probe[0] * cols + probe[1]);
  if (place >= written.size() || written[place] == 0) return answer;
  const std::vector<Position> disk = disk_of(sequence, static_cast<Index>(written[place]) - 1);
  const Position anchor = centred ? Position{0, 0} : disk.back();
  for (const Position& offset : disk) {
    answer.append("disk", probe[0] + offset[0] - anchor[0], probe[1] + offset[1] - anchor[1]);
  }
  return answer;
}

Answer sequence_map(const Request& request) {
  const auto sequence = NeighbourhoodSequence::parse(request.text("sequence"));
  Array<std::uint32_t> steps(request.picture().shape());
  sequence_distance(request.picture(), steps, sequence);
  Answer answer;
  answer.set("distance", steps);
  const Index terms = request.whole("terms", 1, longest_side);
  for (Index step = 1; step <= terms; ++step) answer.append("terms", sequence.at(step));
  return answer;
}

}  // namespace distmap::playground
