#include "roads/Relaxation.h"

#include "roads/Processor.h"

#include <bit>

#ifdef RIGROUTE_HAS_AVX2
#include <immintrin.h>
#endif

namespace rigroute {
namespace {

void relaxPortably(std::span<const Cell> cells, const MoveCosts& costs, std::span<std::uint32_t> labels,
                   BucketQueue& queue)
{
    for (const Cell cell : cells) {
        const std::uint32_t own = labels[cell];
        const CostRow& row = costs.from(cell);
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

RIGROUTE_AVX2 inline __m256i loadTwice(const void* from)
{
    return _mm256_broadcastsi128_si256(_mm_loadu_si128(static_cast<const __m128i*>(from)));
}

RIGROUTE_AVX2 void relaxWide(std::span<const Cell> cells, const MoveCosts& costs,
                             std::span<std::uint32_t> labels, BucketQueue& queue)
{
    constexpr std::size_t lookAhead = 8; // Cells: their costs are fetched while earlier ones are relaxed.
    const int stride = costs.lattice().stride();
    const __m256i blocked = _mm256_set1_epi32(CostRow::blocked);
    const __m256i current = _mm256_set1_epi32(static_cast<int>(queue.current));
    for (std::size_t i = 0; i < cells.size(); ++i) {
        __builtin_prefetch(&costs.from(cells[std::min(i + lookAhead, cells.size() - 1)]));
        const Cell cell = cells[i];
        const std::uint32_t own = labels[cell];
        const CostRow& row = costs.from(cell);
        const CostRow& turns = costs.turns(cell, Label::move(own));
        const __m256i base = _mm256_set1_epi32(static_cast<int>(Label::of(Label::cost(own), 0)));
        const Cell corner = cell - moveReach * stride - moveReach;
        std::uint64_t toQueue = 0;
#pragma GCC unroll 7
        for (int r = 0; r < window; ++r) {
            const RowLanes& lanes = rowLanes[r];
            // The addition saturates, so a blocked move stays blocked.
            const __m256i packed =
                _mm256_adds_epu16(loadTwice(&row.of[lanes.firstMove]), loadTwice(&turns.of[lanes.firstMove]));
            const __m256i cost = _mm256_shuffle_epi8(packed, load(&lanes.shuffle));
            const __m256i offer =
                _mm256_or_si256(_mm256_add_epi32(base, _mm256_slli_epi32(cost, Label::moveBits)),
                                _mm256_or_si256(load(&lanes.moves), _mm256_cmpeq_epi32(cost, blocked)));
            void* const target = &labels[corner + r * stride];
            const __m256i known = load(target);
            const __m256i best = _mm256_min_epu32(known, offer);
            _mm256_storeu_si256(static_cast<__m256i*>(target), best);

            const __m256i bucket = _mm256_srli_epi32(best, Label::bucketBits);
            const __m256i moved = _mm256_cmpgt_epi32(_mm256_srli_epi32(known, Label::bucketBits), bucket);
            const __m256i reopened =
                _mm256_andnot_si256(_mm256_cmpeq_epi32(known, best), _mm256_cmpeq_epi32(bucket, current));
            const int bits = _mm256_movemask_ps(_mm256_castsi256_ps(_mm256_or_si256(moved, reopened)));
            toQueue |= static_cast<std::uint64_t>(bits) << (8 * r);
        }
        for (; toQueue != 0; toQueue &= toQueue - 1) {
            const int bit = std::countr_zero(toQueue);
            const Cell next = corner + bit / 8 * stride + bit % 8;
            queue.push(next, labels[next]);
        }
    }
}

#endif

} // namespace

void relax(std::span<const Cell> cells, const MoveCosts& costs, std::span<std::uint32_t> labels,
           BucketQueue& queue, [[maybe_unused]] Instructions instructions)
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
