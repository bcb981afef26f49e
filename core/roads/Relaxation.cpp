#include "roads/Relaxation.h"

#include "roads/Processor.h"

#include <bit>

#ifdef RIGROUTE_HAS_AVX2
#include <immintrin.h>
#endif

namespace rigroute {
namespace {

void relaxPortably(std::span<const Cell> cells, const MoveCosts& costs, std::uint32_t* labels,
                   BucketQueue& queue)
{
    const CostRow* const table = costs.tableFor(cells);
    for (const Cell cell : cells) {
        const std::uint32_t own = labels[cell];
        const CostRow& row = table[cell];
        const CostRow& turns = costs.turns(cell, Label::move(own));
        for (int move = 0; move < moveCount; ++move) {
            const Cell next = costs.lattice().neighbour(cell, move);
            const std::uint32_t known = labels[next];
            const std::uint32_t offer = Label::of(Label::cost(own) + row.of[move] + turns.of[move], move);
            if (offer < known && row.of[move] != CostRow::blocked) {
                labels[next] = offer;
                if (Label::bucket(offer) != Label::bucket(known) || Label::bucket(offer) == queue.current) {
                    queue.push(next, offer);
                }
            }
        }
    }
}

#ifdef RIGROUTE_HAS_AVX2

constexpr int window = 2 * moveReach + 1;

/// The moves from a cell end in seven rows of the grid, each within one vector of eight labels. This says
/// how to spread eight consecutive costs over the lanes of such a row.
struct alignas(32) RowLanes {
    std::array<std::int8_t, 32> shuffle;
    std::array<std::int32_t, 8> moves; ///< All ones in a lane where no move ends.
    int firstMove;
};

constexpr std::array<RowLanes, window> rowLanes = [] {
    constexpr std::array firstMoves{0, 0, 8, 12, 16, 24, 24};
    std::array<RowLanes, window> rows{};
    for (int row = 0; row < window; ++row) {
        rows[row].firstMove = firstMoves[row];
        rows[row].shuffle.fill(-1);
        rows[row].moves.fill(-1);
        for (int lane = 0; lane < window; ++lane) {
            if (const Move move = moveFor({lane - moveReach, row - moveReach}); move != noMove) {
                rows[row].moves[lane] = move;
                rows[row].shuffle[4 * lane] = static_cast<std::int8_t>(2 * (move - firstMoves[row]));
                rows[row].shuffle[4 * lane + 1] = static_cast<std::int8_t>(2 * (move - firstMoves[row]) + 1);
            }
        }
    }
    return rows;
}();

RIGROUTE_AVX2 inline __m256i load(const void* from)
{
    return _mm256_loadu_si256(static_cast<const __m256i*>(from));
}

RIGROUTE_AVX2 inline void store(void* to, __m256i value)
{
    _mm256_storeu_si256(static_cast<__m256i*>(to), value);
}

RIGROUTE_AVX2 inline __m256i loadTwice(const void* from)
{
    return _mm256_broadcastsi128_si256(_mm_loadu_si128(static_cast<const __m128i*>(from)));
}

/// The labels round a cell once it is relaxed, in rows of eight, and a bit for each that must be queued.
struct alignas(32) Relaxed {
    std::array<std::uint32_t, 8 * window> labels;
    std::uint64_t toQueue;
};

/// The costs of a cell's moves with their turns, spread over the lanes of one row of labels.
RIGROUTE_AVX2 inline __m256i costsInRow(const CostRow& row, const CostRow& turns, const RowLanes& lanes)
{
    // The addition saturates, so a blocked move stays blocked.
    return _mm256_shuffle_epi8(
        _mm256_adds_epu16(loadTwice(&row.of[lanes.firstMove]), loadTwice(&turns.of[lanes.firstMove])),
        load(&lanes.shuffle));
}

/// Whether no move is blocked, and none is cheap enough to end in the bucket that it starts from.
RIGROUTE_AVX2 inline bool isOrdinary(const CostRow& row)
{
    // Adding one turns a blocked move into the cheapest.
    const __m256i one = _mm256_set1_epi16(1);
    const __m256i least = _mm256_min_epu16(_mm256_add_epi16(load(row.of.data()), one),
                                           _mm256_add_epi16(load(&row.of[moveCount / 2]), one));
    const __m256i lacking = _mm256_subs_epu16(_mm256_set1_epi16(costPerCell + 1), least);
    return _mm256_testz_si256(lacking, lacking) != 0;
}

/// A bit for each lane of four rows that is not zero. No lane is negative.
RIGROUTE_AVX2 inline std::uint64_t nonZeroLanes(__m256i a, __m256i b, __m256i c, __m256i d)
{
    // Packing works within each half of a vector, so the halves are put back in order.
    const __m256i bytes =
        _mm256_permutevar8x32_epi32(_mm256_packs_epi16(_mm256_packs_epi32(a, b), _mm256_packs_epi32(c, d)),
                                    _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7));
    return static_cast<std::uint32_t>(_mm256_movemask_epi8(_mm256_cmpgt_epi8(bytes, _mm256_setzero_si256())));
}

/// `corner` is the label to the south-west of all that the cell's moves reach.
template <bool IsOrdinary>
RIGROUTE_AVX2 inline void relaxCell(const CostRow& row, const CostRow& turns, std::uint32_t own,
                                    std::uint32_t* corner, int stride, Relaxed& relaxed)
{
    const __m256i base = _mm256_set1_epi32(static_cast<int>(Label::of(Label::cost(own), 0)));
    const __m256i current = _mm256_set1_epi32(static_cast<int>(Label::bucket(own)));
    __m256i queued[window]; // NOLINT(modernize-avoid-c-arrays): a template would drop the type's alignment.
#pragma GCC unroll 7
    for (int r = 0; r < window; ++r) {
        const __m256i cost = costsInRow(row, turns, rowLanes[r]);
        __m256i offer = _mm256_or_si256(_mm256_add_epi32(base, _mm256_slli_epi32(cost, Label::moveBits)),
                                        load(&rowLanes[r].moves));
        if constexpr (!IsOrdinary) {
            offer = _mm256_or_si256(offer, _mm256_cmpeq_epi32(cost, _mm256_set1_epi32(CostRow::blocked)));
        }
        const __m256i known = load(corner + r * stride);
        const __m256i best = _mm256_min_epu32(known, offer);
        store(corner + r * stride, best);
        store(&relaxed.labels[8 * r], best);
        queued[r] = _mm256_srli_epi32(_mm256_xor_si256(known, best), Label::bucketBits);
        if constexpr (!IsOrdinary) {
            const __m256i reopened =
                _mm256_andnot_si256(_mm256_cmpeq_epi32(known, best),
                                    _mm256_cmpeq_epi32(_mm256_srli_epi32(best, Label::bucketBits), current));
            queued[r] = _mm256_or_si256(queued[r], _mm256_srli_epi32(reopened, 1));
        }
    }
    relaxed.toQueue = nonZeroLanes(queued[0], queued[1], queued[2], queued[3]) |
                      nonZeroLanes(queued[4], queued[5], queued[6], _mm256_setzero_si256()) << 32U;
}

/// How many labels a cell lowers cannot be foreseen. So a few cells are relaxed before any is queued, and the
/// processor can wait for the memory of several at once.
RIGROUTE_AVX2 void relaxWide(std::span<const Cell> cells, const MoveCosts& costs, std::uint32_t* labels,
                             BucketQueue& queue)
{
    constexpr std::size_t batch = 16;
    const CostRow* const table = costs.tableFor(cells);
    const int stride = costs.lattice().stride();
    const int toCorner = -moveReach * stride - moveReach;
    std::array<int, 8 * window> offsets;
    for (int lane = 0; lane < 8 * window; ++lane) {
        offsets[lane] = toCorner + lane / 8 * stride + lane % 8;
    }
    std::array<Relaxed, batch> relaxed;
    for (const Cell cell : cells.first(std::min(batch, cells.size()))) {
        __builtin_prefetch(&table[cell]);
    }
    for (std::size_t first = 0; first < cells.size(); first += batch) {
        const std::size_t count = std::min(batch, cells.size() - first);
        for (std::size_t i = 0; i < count; ++i) {
            const Cell cell = cells[first + i];
            const std::uint32_t own = labels[cell];
            const CostRow& turns = costs.turns(cell, Label::move(own));
            if (isOrdinary(table[cell])) {
                relaxCell<true>(table[cell], turns, own, labels + cell + toCorner, stride, relaxed[i]);
            } else {
                relaxCell<false>(table[cell], turns, own, labels + cell + toCorner, stride, relaxed[i]);
            }
        }
        for (std::size_t i = 0; i < count; ++i) {
            const Cell later = cells[std::min(first + i + batch, cells.size() - 1)];
            __builtin_prefetch(&table[later]);
            for (int r = 0; r < window; ++r) {
                __builtin_prefetch(labels + later + (r - moveReach) * stride);
            }
            const Cell cell = cells[first + i];
            for (std::uint64_t left = relaxed[i].toQueue; left != 0; left &= left - 1) {
                const int lane = std::countr_zero(left);
                queue.push(cell + offsets[lane], relaxed[i].labels[lane]);
            }
        }
    }
}

#endif

} // namespace

void relax(std::span<const Cell> cells, const MoveCosts& costs, std::uint32_t* labels, BucketQueue& queue,
           [[maybe_unused]] Instructions instructions)
{
#ifdef RIGROUTE_HAS_AVX2
    if (instructions == Instructions::Fastest && processorHasAvx2()) {
        relaxWide(cells, costs, labels, queue);
        return;
    }
#endif
    relaxPortably(cells, costs, labels, queue);
}

} // namespace rigroute
