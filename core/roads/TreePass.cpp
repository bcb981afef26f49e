#include "roads/TreePass.h"

#include <set>
#include <utility>

namespace rigroute {
namespace {

/// Hands out the key nodes of a pass, and accepts the attempts on them in the order of the nodes.
class TreePass {
public:
    TreePass(std::span<const Cell> keyNodes, const Lattice& lattice, std::size_t workers)
        : m_keyNodes(keyNodes),
          m_lattice(lattice),
          m_made(keyNodes.size()),
          m_applied(workers),
          m_isChanged(lattice.cellCount())
    {
        for (std::size_t node = 0; node < keyNodes.size(); ++node) {
            m_waiting.insert(m_waiting.end(), node);
        }
    }

    /// Makes attempts until no node is waiting. One that comes to wait later is left to the thread that found
    /// its attempt out of date.
    void work(TreeWorker& worker, int index, const TriedParts& tried, const Job& job)
    {
        std::unique_lock lock(m_mutex);
        while (!m_waiting.empty()) {
            const std::size_t node = m_waiting.extract(m_waiting.begin()).value();
            catchUp(worker, index);
            const std::size_t knownChanges = m_changed.size();
            lock.unlock();
            job.throwIfStopped();
            job.report(static_cast<double>(node) / static_cast<double>(m_keyNodes.size()));
            Attempt attempt = worker.attempt(m_keyNodes[node], tried);
            lock.lock();
            m_made[node] = {std::move(attempt), knownChanges};
            acceptInOrder();
        }
    }

    void catchUp(TreeWorker& worker, int index)
    {
        for (std::size_t& next = m_applied[index]; next < m_replacements.size(); ++next) {
            worker.apply(m_replacements[next]);
        }
    }

    const std::vector<Cell>& changed() const { return m_changed; }
    const std::vector<std::size_t>& tried() const { return m_tried; }

private:
    struct Made {
        Attempt attempt;
        std::size_t knownChanges = 0; ///< How many of the changed cells its tree had.
    };

    void acceptInOrder()
    {
        for (; m_next < m_made.size() && m_made[m_next]; ++m_next) {
            Made made = *std::exchange(m_made[m_next], std::nullopt);
            if (!holds(made)) {
                m_waiting.insert(m_next);
                return;
            }
            std::ranges::copy(made.attempt.tried, std::back_inserter(m_tried));
            if (std::optional<Replacement>& replacement = made.attempt.replacement) {
                const auto note = [this](const Track& track) { appendCells(track, m_lattice, m_changed); };
                std::ranges::for_each(replacement->removed, note);
                std::ranges::for_each(replacement->added, note);
                m_replacements.push_back(std::move(*replacement));
            }
        }
    }

    bool holds(const Made& made)
    {
        const auto since = std::span(m_changed).subspan(made.knownChanges);
        std::ranges::for_each(since, [this](Cell cell) { m_isChanged[cell] = true; });
        const bool isUntouched = since.empty() || std::ranges::none_of(made.attempt.seen, [this](Cell cell) {
                                     return m_isChanged[cell];
                                 });
        std::ranges::for_each(since, [this](Cell cell) { m_isChanged[cell] = false; });
        return isUntouched;
    }

    std::span<const Cell> m_keyNodes;
    const Lattice& m_lattice;
    std::mutex m_mutex;
    std::set<std::size_t> m_waiting;
    std::vector<std::optional<Made>> m_made; ///< By node, until it is accepted.
    std::size_t m_next = 0;                  ///< The first node that is not accepted.
    std::vector<Replacement> m_replacements;
    std::vector<std::size_t> m_applied; ///< By worker, how many of the replacements its tree has.
    std::vector<Cell> m_changed;
    std::vector<std::size_t> m_tried;
    std::vector<bool> m_isChanged; ///< All false between the calls of holds().
};

} // namespace

std::vector<Cell> improveAt(std::span<const Cell> keyNodes, std::span<std::optional<TreeWorker>> workers,
                            TriedParts& tried, const Job& job)
{
    TreePass pass(keyNodes, workers.front()->lattice(), workers.size());
    const auto count = static_cast<int>(workers.size());
    job.quiet().forEach(count, [&](int, int worker) {
        pass.work(*workers[worker], worker, tried, worker == 0 ? job : job.quiet());
    });
    for (int worker = 0; worker < count; ++worker) {
        pass.catchUp(*workers[worker], worker);
    }
    tried.insert(pass.tried().begin(), pass.tried().end());
    return pass.changed();
}

} // namespace rigroute
