#pragma once

#include "roads/Moves.h"

#include <memory>

namespace rigroute {

/// Unfilled memory that starts on a cache line. It is in large pages if it is large and the system has them:
/// a search visits cells all over a table, so with small pages it waits on address translation.
class TableMemory {
public:
    explicit TableMemory(std::size_t bytes);

    void* start() const { return m_start; }

private:
    std::unique_ptr<std::byte[]> m_bytes; // NOLINT(modernize-avoid-c-arrays)
    void* m_start = nullptr;
};

/// A plain value for each cell of a lattice. Unlike a vector it starts unfilled, so the part that is never
/// used takes no time and no memory.
template <class Value>
class PerCell {
public:
    explicit PerCell(Cell count) : m_memory(sizeof(Value) * count) {}

    Value* data() const { return static_cast<Value*>(m_memory.start()); }
    Value& operator[](Cell cell) const { return data()[cell]; }

private:
    TableMemory m_memory;
};

} // namespace rigroute
