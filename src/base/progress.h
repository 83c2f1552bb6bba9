#pragma once

#include <atomic>
#include <exception>

namespace bspwalk {

// Cancelled is thrown out of long work once its Progress is cancelled.
class Cancelled : public std::exception {};

// A Progress is shared between long work, which reports to it, and another thread, which watches and may cancel.
class Progress {
public:
    Progress() = default;
    // Where no other thread can watch, `listener` hears of each report, on the thread that makes it.
    explicit Progress(void (*listener)(const Progress&)) : listener_(listener) {}

    // `stage` must be a string literal.
    void begin(const char* stage) {
        stage_ = stage;
        report(0);
    }
    void report(double fraction) {
        fraction_.store(fraction, std::memory_order_relaxed);
        if (listener_ != nullptr) listener_(*this);
        throwIfCancelled();
    }
    void throwIfCancelled() const {
        if (cancelled()) throw Cancelled();
    }

    void cancel() { cancelled_ = true; }
    bool cancelled() const { return cancelled_.load(std::memory_order_relaxed); }
    const char* stage() const { return stage_; }
    double fraction() const { return fraction_; }

private:
    void (*listener_)(const Progress&) = nullptr;
    std::atomic<const char*> stage_ = "Starting";
    std::atomic<double> fraction_ = 0;
    std::atomic<bool> cancelled_ = false;
};

}  // namespace bspwalk
