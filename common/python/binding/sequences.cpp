#include <distmap/stream.hpp>

#include <cstdint>
#include <span>

#include "calls.hpp"

namespace distmap::python {
namespace {

void measure_steps(const Input& mask, const Output& result, const std::string& sequence, Lattice lattice,
                   bool edge_is_background) {
  sequence_distance(
      mask_of(mask), view_of<std::uint32_t>(result), NeighbourhoodSequence::parse(sequence),
      {.lattice = lattice, .edge_is_background = edge_is_background, .progress = interruptible()});
}

/// Keeps the rows that a stream passes on until Python takes them. One thread at a time may use it.
class CollectedStream {
 public:
  CollectedStream(Index cols, const std::string& sequence, bool centred, std::uint32_t max_distance)
      : stream_(cols, NeighbourhoodSequence::parse(sequence),
                [this](std::span<const std::uint32_t> row) {
                  ready_.insert(ready_.end(), row.begin(), row.end());
                },
                {.centred = centred, .max_distance = max_distance}) {}
  CollectedStream(const CollectedStream&) = delete;
  CollectedStream& operator=(const CollectedStream&) = delete;

  void push(const Input& array) {
    const MaskView rows = mask_of(array);
    if (rows.rank() != 2 || !rows.is_contiguous()) throw Error("rows must come as a C-ordered picture");
    const auto check = interruptible();
    for (Index row = 0; row < rows.shape(0); ++row) {
      check(0);
      stream_.push({rows.data() + row * rows.shape(1), static_cast<std::size_t>(rows.shape(1))});
    }
  }

  void finish() { stream_.finish(); }

  nb::bytearray take() {
    const std::vector<std::uint32_t> taken = std::exchange(ready_, {});
    return nb::bytearray(taken.data(), taken.size() * sizeof(std::uint32_t));
  }

 private:
  std::vector<std::uint32_t> ready_;
  DistanceStream stream_;
};

}  // namespace

void bind_sequences(nb::module_& core) {
  nb::enum_<Lattice>(core, "Lattice")
      .value("cartesian", Lattice::cartesian)
      .value("fcc", Lattice::fcc)
      .value("bcc", Lattice::bcc);
  core.def("sequence_distance", &measure_steps, WithoutGil());
  nb::class_<CollectedStream>(core, "DistanceStream")
      .def(nb::init<Index, const std::string&, bool, std::uint32_t>())
      .def("push", &CollectedStream::push, WithoutGil())
      .def("finish", &CollectedStream::finish, WithoutGil())
      .def("take", &CollectedStream::take);
}

}  // namespace distmap::python
