#include "morphology/kernels.hpp"

#include <algorithm>
#include <array>
#include <cstring>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "morphology/kernels.cpp"
#include <hwy/foreach_target.h>
// This must follow foreach_target.h.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace distmap::detail::morphology::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Byte = std::uint8_t;
using Tag = hn::CappedTag<Byte, overrun / 4>;
using Bytes = hn::Vec<Tag>;

HWY_INLINE Index lanes() { return static_cast<Index>(hn::Lanes(Tag{})); }

/// Calls `step(tag, at)` for whole vectors, and once more for a last one that overlaps them. Repeating a
/// step must therefore be harmless. Fewer pixels than fill a vector go one at a time.
template <class Step>
HWY_INLINE void for_vectors(Index count, const Step& step) {
  if (count < lanes()) {
    for (Index at = 0; at < count; ++at) step(hn::CappedTag<Byte, 1>{}, at);
    return;
  }
  for (Index at = 0; at < count - lanes(); at += lanes()) step(Tag{}, at);
  step(Tag{}, count - lanes());
}

void mark_sites(const Byte* pixels, Byte* marks, Index count, Side side) {
  const Byte flip = side == Side::object ? 0 : saturated;
  for_vectors(count, [=](auto tag, Index at) HWY_ATTR {
    const auto is_zero = hn::VecFromMask(tag, hn::Eq(hn::LoadU(tag, pixels + at), hn::Zero(tag)));
    hn::StoreU(hn::Xor(is_zero, hn::Set(tag, flip)), tag, marks + at);
  });
}

Index run_length(const Byte* pixels, Index count) {
  Index at = 0;
  for (; at + lanes() <= count; at += lanes()) {
    const auto is_same = hn::Eq(hn::LoadU(Tag{}, pixels + at), hn::Set(Tag{}, pixels[0]));
    if (!hn::AllTrue(Tag{}, is_same)) return at + hn::FindFirstTrue(Tag{}, hn::Not(is_same));
  }
  while (at < count && pixels[at] == pixels[0]) ++at;
  return at;
}

void double_span(const Byte* from, Byte* to, Index count, Index span) {
  const Bytes step = hn::Set(Tag{}, static_cast<Byte>(span));
  for (Index at = 0; at < count; at += lanes()) {
    const Bytes beside = hn::Min(hn::LoadU(Tag{}, from + at - span), hn::LoadU(Tag{}, from + at + span));
    hn::StoreU(hn::Min(hn::LoadU(Tag{}, from + at), hn::SaturatedAdd(beside, step)), Tag{}, to + at);
  }
}

/// A distance below a piece reads its first entry. That does no harm, as a half chord only falls with
/// distance.
HWY_INLINE Bytes look_up_piece(const Byte* distances, const Lookup& lookup) {
  const Bytes distance =
      hn::Min(hn::LoadU(Tag{}, distances - lookup.offset), hn::LoadU(Tag{}, distances + lookup.offset));
  const Bytes entry = hn::Min(hn::SaturatedSub(distance, hn::Set(Tag{}, lookup.first_distance)),
                              hn::Set(Tag{}, Lookup::entries));
#if HWY_TARGET == HWY_SCALAR
  return hn::Set(Tag{}, lookup.half_chords[hn::GetLane(entry)]);
#else
  return hn::TableLookupBytes(hn::LoadDup128(Tag{}, lookup.half_chords.data()), entry);
#endif
}

void look_up(const Byte* distances, Byte* half_chords, Index count, std::span<const Lookup> lookups) {
  // Four vectors share the cost of fetching each piece.
  for (Index at = 0; at < count; at += 4 * lanes()) {
    Bytes first = hn::Zero(Tag{});
    Bytes second = first;
    Bytes third = first;
    Bytes fourth = first;
    for (const Lookup& lookup : lookups) {
      first = hn::Max(first, look_up_piece(distances + at, lookup));
      second = hn::Max(second, look_up_piece(distances + at + lanes(), lookup));
      third = hn::Max(third, look_up_piece(distances + at + 2 * lanes(), lookup));
      fourth = hn::Max(fourth, look_up_piece(distances + at + 3 * lanes(), lookup));
    }
    hn::StoreU(first, Tag{}, half_chords + at);
    hn::StoreU(second, Tag{}, half_chords + at + lanes());
    hn::StoreU(third, Tag{}, half_chords + at + 2 * lanes());
    hn::StoreU(fourth, Tag{}, half_chords + at + 3 * lanes());
  }
}

template <class Real>
void half_chord_of(const Real* squared, std::int32_t* half_chords, Index count, const HalfChordRule& rule) {
  const hn::CappedTag<Real, overrun> tag;
  const hn::Rebind<std::int32_t, decltype(tag)> whole;
  const auto limit = hn::Set(tag, static_cast<Real>(rule.limit));
  const auto step = hn::Set(tag, static_cast<Real>(rule.step));
  const auto last = hn::Set(tag, static_cast<Real>(rule.side - 1));
  for (Index at = 0; at < count; at += static_cast<Index>(hn::Lanes(tag))) {
    const auto spare = hn::Sub(limit, hn::LoadU(tag, squared + at));
    auto steps = hn::Sqrt(hn::Max(spare, hn::Zero(tag)));
    if constexpr (std::is_same_v<Real, double>) steps = hn::Div(steps, step);
    steps = hn::IfThenElse(hn::Lt(spare, hn::Zero(tag)), hn::Set(tag, -1), hn::Min(steps, last));
    if constexpr (std::is_same_v<Real, double>) {
      hn::StoreU(hn::Add(hn::DemoteTo(whole, steps), hn::Set(whole, 1)), whole, half_chords + at);
    } else {
      hn::StoreU(hn::Add(hn::ConvertTo(whole, steps), hn::Set(whole, 1)), whole, half_chords + at);
    }
  }
}

void narrow(const std::int32_t* HWY_RESTRICT half_chords, Byte* HWY_RESTRICT bytes, Index count,
            std::int32_t slice, std::int32_t* HWY_RESTRICT onward, std::int32_t* HWY_RESTRICT backward) {
  for (Index at = 0; at < count; ++at) {
    bytes[at] = static_cast<Byte>(std::min<std::int32_t>(half_chords[at], saturated));
  }
  if (onward == nullptr) return;
  for (Index at = 0; at < count; ++at) {
    onward[at] = std::max(onward[at], half_chords[at] + slice);
    backward[at] = std::max(backward[at], half_chords[at] - slice);
  }
}

/// Each pixel keeps its own half chord or takes its neighbour's less one, whichever is more.
HWY_INLINE void inherit(const Byte* own, const Byte* neighbours, Byte* result, Index count) {
  for_vectors(count, [=](auto tag, Index at) HWY_ATTR {
    const auto inherited = hn::SaturatedSub(hn::LoadU(tag, neighbours + at), hn::Set(tag, 1));
    hn::StoreU(hn::Max(hn::LoadU(tag, own + at), inherited), tag, result + at);
  });
}

void sweep(Byte* half_chords, Index count, Index slices, Index stride, Side side) {
  for (Index slice = 1; slice < slices; ++slice) {
    Byte* const here = half_chords + slice * stride;
    inherit(here, here - stride, here, count);
  }
  HWY_ALIGN Byte carried[2][widest_sweep] = {};
  const Byte flip = side == Side::object ? 0 : 1;
  for (Index slice = slices - 1; slice >= 0; --slice) {
    Byte* const here = half_chords + slice * stride;
    Byte* const half_chord = carried[slice % 2];
    inherit(here, carried[1 - slice % 2], half_chord, count);
    // A pixel with any of a half chord left is covered.
    for_vectors(count, [=](auto tag, Index at) HWY_ATTR {
      const auto covered = hn::Min(hn::LoadU(tag, half_chord + at), hn::Set(tag, 1));
      hn::StoreU(hn::Xor(covered, hn::Set(tag, flip)), tag, here + at);
    });
  }
}

/// Calls `step(tag, at)` for vectors that begin at multiples of 8 and may overlap. Returns how far they
/// reach.
template <class D, class Step>
HWY_INLINE Index for_whole_bytes_with(D tag, Index count, const Step& step) {
  const auto width = static_cast<Index>(hn::Lanes(tag));
  const Index end = count / 8 * 8;
  if (width < 8 || end < width) return 0;
  for (Index at = 0; at < end - width; at += width) step(tag, at);
  step(tag, end - width);
  return end;
}

template <class Step>
HWY_INLINE Index for_whole_bytes(Index count, const Step& step) {
  if (count >= lanes()) return for_whole_bytes_with(Tag{}, count, step);
  return for_whole_bytes_with(hn::CappedTag<Byte, 16>{}, count, step);
}

void pack(const Byte* pixels, Byte* bits, Index count, Side side) {
  const Byte flip = side == Side::object ? saturated : 0;
  const Index done = for_whole_bytes(count, [=](auto tag, Index at) HWY_ATTR {
    const auto is_zero = hn::VecFromMask(tag, hn::Eq(hn::LoadU(tag, pixels + at), hn::Zero(tag)));
    std::array<Byte, 8> word{};
    hn::StoreMaskBits(tag, hn::MaskFromVec(hn::Xor(is_zero, hn::Set(tag, flip))), word.data());
    std::memcpy(bits + (at >> 3), word.data(), hn::Lanes(tag) / 8);
  });
  for (Index at = done; at < count; ++at) {
    const int grows = (pixels[at] != 0) == (side == Side::object) ? 1 : 0;
    bits[at >> 3] |= static_cast<Byte>(grows << (at & 7));
  }
}

void unpack(const Byte* bits, Byte* pixels, Index count, Side side) {
  const Byte flip = side == Side::object ? 0 : 1;
  const Index done = for_whole_bytes(count, [=](auto tag, Index at) HWY_ATTR {
    const auto covered = hn::IfThenElseZero(hn::LoadMaskBits(tag, bits + (at >> 3)), hn::Set(tag, 1));
    hn::StoreU(hn::Xor(covered, hn::Set(tag, flip)), tag, pixels + at);
  });
  for (Index at = done; at < count; ++at)
    pixels[at] = static_cast<Byte>(((bits[at >> 3] >> (at & 7)) & 1) ^ flip);
}

HWY_INLINE Bytes widened(const Byte* bits) {
  const Bytes own = hn::LoadU(Tag{}, bits);
  const Bytes up = hn::Or(hn::ShiftLeft<1>(own), hn::ShiftRight<7>(hn::LoadU(Tag{}, bits - 1)));
  const Bytes down = hn::Or(hn::ShiftRight<1>(own), hn::ShiftLeft<7>(hn::LoadU(Tag{}, bits + 1)));
  return hn::Or(own, hn::Or(up, down));
}

void widen_and_add(const Byte* longer, const Byte* bits, std::span<const Index> offsets, Byte* result,
                   Index count) {
  // Two vectors share the cost of fetching each offset.
  for (Index at = 0; at < count; at += 2 * lanes()) {
    Bytes first = longer != nullptr ? widened(longer + at) : hn::Zero(Tag{});
    Bytes second = longer != nullptr ? widened(longer + at + lanes()) : hn::Zero(Tag{});
    for (const Index offset : offsets) {
      first = hn::Or(first, hn::LoadU(Tag{}, bits + offset + at));
      second = hn::Or(second, hn::LoadU(Tag{}, bits + offset + at + lanes()));
    }
    hn::StoreU(first, Tag{}, result + at);
    hn::StoreU(second, Tag{}, result + at + lanes());
  }
}

}  // namespace

Kernels kernels_on_target() {
  return {mark_sites, run_length, double_span, look_up, half_chord_of<float>, half_chord_of<double>,
          narrow,     sweep,      pack,        unpack,  widen_and_add};
}

}  // namespace distmap::detail::morphology::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace distmap::detail::morphology {

HWY_EXPORT(kernels_on_target);

Kernels kernels() { return HWY_DYNAMIC_DISPATCH(kernels_on_target)(); }

}  // namespace distmap::detail::morphology
#endif
