#pragma once

#include <exception>
#include <functional>
#include <stop_token>

namespace rigroute {

/// Thrown by a stage that was stopped before it had anything to return.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "stopped"; }
};

/// How a long computation is run: on how many threads, who may stop it, and who is told its progress.
struct Job {
    int threads = 0; ///< 0 means one per core.
    std::stop_token stop;
    /// Given the share done, from 0 to 1, always on the thread that started the stage.
    std::function<void(double)> onProgress;

    int threadCount() const;
    void report(double share) const;
    void throwIfStopped() const;

    /// The same job, with its progress mapped into the part `from` to `to` of this one's.
    Job part(double from, double to) const;
    /// The same job, reporting nothing.
    Job quiet() const { return {.threads = threads, .stop = stop}; }

    /// Calls `task(index, worker)` for each index below `count`, handing them out in rising order.
    /// No two calls with the same `worker` (below threadCount()) overlap. Worker 0 is the calling thread.
    /// The first exception from a task ends the work and is rethrown.
    void forEach(int count, const std::function<void(int index, int worker)>& task) const;
};

} // namespace rigroute
