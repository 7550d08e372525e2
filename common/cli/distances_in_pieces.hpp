#pragma once

#include <optional>
#include <vector>

#include "exact/piece_solver.hpp"
#include "input.hpp"
#include "preview.hpp"

namespace distmap::cli {

struct DistanceKind {
  detail::exact::Measure measure;
  detail::exact::Form form;
  detail::SampleType type;
};

/// A buffer as a C-ordered array of one of the types that distances have.
SquaredView result_view(const detail::Buffer& buffer, detail::SampleType type, const Shape& shape);

/// The exact distances of the input, of which one piece is in memory at a time. The axes are taken in the
/// order of the output file, so a finished piece is the file's next bytes.
class DistancesInPieces {
 public:
  /// Reads the input's pixels. With a scale, there can be a preview.
  DistancesInPieces(Input& input, const DistanceKind& kind, const std::vector<int>& order,
                    std::optional<Scale> preview_scale);

  void give_all(const detail::TakePixels& take);

  /// After `give_all`: how many pictures of the stack are all infinity, and all minus infinity.
  Index without_background() const { return without_background_; }
  Index without_object() const { return without_object_; }
  /// After `give_all`. Only then is it known which plane to show, so its pieces are measured again.
  Array<Colour> preview();

 private:
  detail::exact::PieceSolver::Pixels read(Input& input, const std::vector<int>& order) const;
  DistanceOptions solver_options() const;
  detail::AnyView measure(Index number);
  void count_infinite_pictures(const detail::exact::Piece& piece, const detail::AnyView& distances);

  std::string name_;
  DistanceKind kind_;
  DistanceOptions options_;
  detail::exact::PiecePlan plan_;
  detail::exact::PieceSolver solver_;
  detail::Buffer values_;
  Index in_memory_ = -1;  ///< The number of the piece that `values_` holds.
  std::optional<ColourMap> colours_;
  Index without_background_ = 0;
  Index without_object_ = 0;
};

}  // namespace distmap::cli
