// An array done piece by piece, from a mask in bits.

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cstring>

#include "exact/piece_solver.hpp"
#include "reference.hpp"

namespace distmap::testing {
namespace {

using detail::exact::PackedMask;
using detail::exact::Piece;
using detail::exact::PiecePlan;
using detail::exact::PieceSolver;

Mask zeros_and_ones(Mask mask) {
  for (std::uint8_t& pixel : mask) pixel = pixel != 0 ? 1 : 0;
  return mask;
}

PackedMask packed_in_uneven_runs(const Mask& mask, int axis, kit::Random& random) {
  PackedMask packed(mask.shape(), axis);
  for (Index first = 0, count = 0; first < mask.size(); first += count) {
    count = std::min(random.between(1, 200), mask.size() - first);
    packed.pack(first, count, mask.data() + first);
  }
  return packed;
}

BOOST_AUTO_TEST_CASE(a_packed_mask_gives_back_any_run_of_its_pixels) {
  kit::Random random(1);
  for (const Shape& shape : {Shape{1}, Shape{77}, Shape{16, 8}, Shape{3, 41, 1}, Shape{9, 2, 35}}) {
    for (int axis = 0; axis < shape.rank(); ++axis) {
      Mask mask(shape);
      for (std::uint8_t& pixel : mask) pixel = random.chance(0.5) ? 1 : 0;
      const PackedMask packed = packed_in_uneven_runs(mask, axis, random);
      for (int trial = 0; trial < 20; ++trial) {
        const Index first = trial == 0 ? 0 : random.between(0, mask.size() - 1);
        std::vector<std::uint8_t> run(trial == 0 ? mask.size() : random.between(1, mask.size() - first), 7);
        packed.unpack(first, std::ssize(run), run.data());
        BOOST_TEST(std::equal(run.begin(), run.end(), mask.begin() + first), to_string(shape) << axis);
      }
    }
  }
}

/// One of the six functions of distance.hpp, on a picture of its own.
struct WholeCall {
  WholeCall(const Shape& shape, int kind, kit::Random& random)
      : measure(static_cast<detail::exact::Measure>(kind % 3)),
        form(static_cast<detail::exact::Form>(kind / 3 % 2)),
        mask(zeros_and_ones(any_mask(shape, random))),
        labels(shape) {
    const Labels drawn = any_labels(shape, random);
    std::copy(drawn.begin(), drawn.end(), labels.begin());
  }

  bool has_labels() const { return measure == detail::exact::Measure::to_other_label; }

  Array<float> distances(const DistanceOptions& options) const {
    Array<float> result(mask.shape());
    const bool is_signed = measure == detail::exact::Measure::to_other_side;
    if (form == detail::exact::Form::root) {
      has_labels() ? label_distance(labels.view(), result, options)
                   : (is_signed ? signed_distance : distance)(mask, result, options);
    } else {
      has_labels() ? label_squared_distance(labels.view(), result.view(), options)
                   : (is_signed ? signed_squared_distance : squared_distance)(mask, result.view(), options);
    }
    return result;
  }

  detail::exact::Measure measure;
  detail::exact::Form form;
  Mask mask;
  Array<std::uint32_t> labels;
};

/// Takes every piece in turn, and then some at random, as a preview does.
void check_pieces(const WholeCall& call, const PiecePlan& plan, const DistanceOptions& options,
                  kit::Random& random) {
  const Array<float> whole = call.distances(options);
  PieceSolver solver(plan,
                     call.has_labels() ? PieceSolver::Pixels(call.labels)
                                       : packed_in_uneven_runs(call.mask, plan.packed_axis(), random),
                     call.measure, call.form, options);
  Index covered = 0;
  for (Index turn = 0; turn < plan.count() + 4; ++turn) {
    const Piece piece = plan.piece(turn < plan.count() ? turn : random.between(0, plan.count() - 1));
    Array<float> found(piece.shape);
    solver.solve(piece, found.view());
    BOOST_TEST_REQUIRE(std::memcmp(found.data(), whole.data() + piece.first, sizeof(float) * found.size()) ==
                       0);
    if (turn >= plan.count()) continue;
    BOOST_TEST_REQUIRE(piece.first == covered);
    covered += found.size();
  }
  BOOST_TEST(covered == whole.size());
}

BOOST_AUTO_TEST_CASE(pieces_have_the_bytes_of_the_whole) {
  const std::vector<std::pair<Shape, std::vector<int>>> arrays{
      {{90}, {}},           {{70, 1}, {}},        {{83, 21}, {}},        {{64, 3}, {}},
      {{57, 9, 20}, {}},    {{48, 20, 3}, {}},    {{12, 30, 18}, {}},    {{41, 17, 1}, {}},
      {{33, 3, 4, 17}, {}}, {{7, 35, 6}, {1, 2}}, {{45, 19, 3}, {0, 1}}, {{2, 3, 26, 5}, {2, 3}},
      {{40, 6}, {1}},       {{40, 6}, {0}},       {{9, 1}, {1}},         {{2, 43, 2, 5, 17}, {1, 3, 4}}};
  kit::Random random(2);
  int with_slabs = 0;
  for (int trial = 0; trial < 30; ++trial) {
    for (const auto& [shape, axes] : arrays) {
      DistanceOptions options{.outside = random.chance(0.5) ? Outside::background : Outside::nothing,
                              .axes = axes};
      if (random.chance(0.5)) {
        for (int axis = 0; axis < shape.rank(); ++axis)
          options.spacing.push_back(0.013 * static_cast<double>(random.between(20, 200)));
      }
      const PiecePlan plan =
          PiecePlan::with_pieces_of(random.between(1, pixel_count(shape) / 2), shape, options);
      with_slabs += plan.has_slabs() ? 1 : 0;
      BOOST_TEST_CONTEXT("trial " << trial << ", shape " << to_string(shape)) {
        check_pieces(WholeCall(shape, trial, random), plan, options, random);
      }
    }
  }
  BOOST_TEST(with_slabs > 200);
}

BOOST_AUTO_TEST_CASE(threads_share_the_lines_of_wide_slabs) {
  kit::Random random(3);
  const Shape shape{27, 250, 270};
  const DistanceOptions options{.threads = 3};
  const PiecePlan plan = PiecePlan::with_pieces_of(1, shape, options);
  BOOST_TEST(plan.count() == 4);
  WholeCall call({1}, 1, random);
  call.mask = Mask(shape);
  for (std::uint8_t& pixel : call.mask) pixel = random.chance(0.002) ? 1 : 0;
  check_pieces(call, plan, options, random);
}

BOOST_AUTO_TEST_CASE(a_piece_is_small_beside_a_large_array_at_any_number_of_threads) {
  for (const Shape& shape : {Shape{512, 512, 512}, Shape{160, 512, 512}, Shape{20000, 20000}}) {
    for (const int threads : {1, 2, 64}) {
      for (const int bytes : {4, 8}) {
        const Index pixels = pixel_count(PiecePlan(shape, {.threads = threads}, bytes).piece(0).shape);
        BOOST_TEST(10 * pixels * (1 + bytes) <= 6 * pixel_count(shape));
      }
    }
  }
}

}  // namespace
}  // namespace distmap::testing
