#pragma once

#include "settings/Project.h"

#include <functional>

namespace rigroute {

template <class Signature>
class ProjectFunction;

/// A function of any project. It may be made from one that takes a planner's own type of project, and then
/// throws std::bad_cast when it is given another's.
template <class Result, class Base, class... Arguments>
class ProjectFunction<Result(Base&, Arguments...)> : public std::function<Result(Base&, Arguments...)> {
public:
    ProjectFunction() = default;

    template <class Function>
    ProjectFunction(Function own)
        : std::function<Result(Base&, Arguments...)>(adapted(std::function(std::move(own))))
    {
    }

private:
    template <class OwnResult, class Own, class... Others>
    static auto adapted(const std::function<OwnResult(Own&, Others...)>& own)
    {
        return [own](Base& project, Arguments... arguments) -> Result {
            return own(dynamic_cast<Own&>(project), arguments...);
        };
    }
};

using ProjectChange = ProjectFunction<void(Project&)>;

} // namespace rigroute
