#include "base/Job.h"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <thread>
#include <vector>

namespace rigroute {

int Job::threadCount() const
{
    return threads > 0 ? threads : std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

void Job::report(double share) const
{
    if (onProgress) {
        onProgress(std::clamp(share, 0.0, 1.0));
    }
}

void Job::throwIfStopped() const
{
    if (stop.stop_requested()) {
        throw Cancelled();
    }
}

Job Job::part(double from, double to) const
{
    return {threads, stop,
            [whole = *this, from, to](double share) { whole.report(from + share * (to - from)); }};
}

void Job::forEach(int count, const std::function<void(int, int)>& task) const
{
    std::atomic<int> next = 0;
    std::mutex failureMutex;
    std::exception_ptr failure;
    const auto work = [&](int worker) {
        try {
            for (int index = next++; index < count; index = next++) {
                task(index, worker);
                if (worker == 0) {
                    report(static_cast<double>(index + 1) / count);
                }
            }
        } catch (...) {
            next = count;
            const std::scoped_lock lock(failureMutex);
            if (!failure) {
                failure = std::current_exception();
            }
        }
    };
    {
        std::vector<std::jthread> others;
        for (int worker = 1; worker < std::min(count, threadCount()); ++worker) {
            others.emplace_back(work, worker);
        }
        work(0);
    }
    if (failure) {
        std::rethrow_exception(failure);
    }
}

} // namespace rigroute
