#include "planners/tour/search/IntegerModel.h"

#include <glpk.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace rigroute::tour {
namespace {

/// GLPK counts from 1.
std::vector<double> valuesOf(glp_prob* problem, double (*read)(glp_prob*, int))
{
    std::vector<double> values(glp_get_num_cols(problem));
    for (int column = 0; column < std::ssize(values); ++column) {
        values[column] = read(problem, column + 1);
    }
    return values;
}

} // namespace

/// The state of GLPK's callback during branch and cut.
struct IntegerModel::Branching {
    IntegerModel& model;
    Solution& solution;
    const Separator& separator;
    const SearchClock& clock;
    bool hasStart = false;

    void respond(glp_tree* tree)
    {
        const int reason = glp_ios_reason(tree);
        if (const int node = reason == GLP_ISELECT ? glp_ios_best_node(tree) : 0) {
            solution.bound = std::max(solution.bound, glp_ios_node_bound(tree, node));
        }
        if (clock.isOver()) {
            glp_ios_terminate(tree);
        } else if (reason == GLP_IROWGEN) {
            model.cut(separator);
        } else if (reason == GLP_IHEUR && !std::exchange(hasStart, true)) {
            std::vector<double> values = solution.values;
            values.insert(values.begin(), 0);
            glp_ios_heur_sol(tree, values.data());
        }
    }
};

IntegerModel::IntegerModel()
    : m_problem(glp_create_prob(), [](glp_prob* problem) {
          glp_delete_prob(problem);
          // GLPK keeps memory for each thread, and a thread has one model at a time.
          glp_free_env();
      })
{
    glp_term_out(GLP_OFF);
}

int IntegerModel::addBinary(double cost)
{
    const int column = glp_add_cols(m_problem.get(), 1);
    glp_set_col_kind(m_problem.get(), column, GLP_BV);
    glp_set_obj_coef(m_problem.get(), column, cost);
    return column - 1;
}

int IntegerModel::addContinuous(double most)
{
    const int column = glp_add_cols(m_problem.get(), 1);
    glp_set_col_bnds(m_problem.get(), column, GLP_DB, 0, most);
    return column - 1;
}

void IntegerModel::add(const Row& row)
{
    std::vector<int> columns{0};
    std::vector<double> factors{0};
    for (const auto& [column, factor] : row.terms) {
        columns.push_back(column + 1);
        factors.push_back(factor);
    }
    const int index = glp_add_rows(m_problem.get(), 1);
    const int oneSide = std::isinf(row.most) ? GLP_LO : GLP_UP;
    glp_set_row_bnds(m_problem.get(), index, row.least == row.most ? GLP_FX : oneSide, row.least, row.most);
    glp_set_mat_row(m_problem.get(), index, static_cast<int>(row.terms.size()), columns.data(),
                    factors.data());
}

/// Solves the linear relaxation in slices of time, between which the clock is checked.
bool IntegerModel::relax(const SearchClock& clock)
{
    glp_smcp settings;
    glp_init_smcp(&settings);
    settings.meth = GLP_DUALP;
    settings.tm_lim = 500; // Milliseconds, so that a stop is obeyed soon.
    int status = GLP_ETMLIM;
    while (status == GLP_ETMLIM && !clock.isOver()) {
        status = glp_simplex(m_problem.get(), &settings);
    }
    return status == 0 && glp_get_status(m_problem.get()) == GLP_OPT;
}

bool IntegerModel::cut(const Separator& separator)
{
    const std::vector<Row> rows =
        separator ? separator(valuesOf(m_problem.get(), glp_get_col_prim)) : std::vector<Row>();
    std::ranges::for_each(rows, [this](const Row& row) { add(row); });
    return !rows.empty();
}

IntegerModel::Solution IntegerModel::solve(std::vector<double> known, const Separator& separator,
                                           const SearchClock& clock)
{
    glp_prob* const problem = m_problem.get();
    Solution solution{std::move(known), -std::numeric_limits<double>::infinity(), false};
    // Rows that are added while branching hold only for their branch, so the root's are found first.
    do {
        if (!relax(clock)) {
            return solution;
        }
        solution.bound = glp_get_obj_val(problem);
    } while (cut(separator));

    Branching branching{*this, solution, separator, clock};
    glp_iocp settings;
    glp_init_iocp(&settings);
    settings.cb_func = [](glp_tree* tree, void* self) { static_cast<Branching*>(self)->respond(tree); };
    settings.cb_info = &branching;
    settings.tol_obj = 1e-10;
    settings.br_tech = GLP_BR_PCH;
    settings.sr_heur = GLP_OFF; // It would not call the separator.
    solution.isOptimal = glp_intopt(problem, &settings) == 0 && glp_mip_status(problem) == GLP_OPT;
    if (glp_mip_status(problem) == GLP_OPT || glp_mip_status(problem) == GLP_FEAS) {
        solution.values = valuesOf(problem, glp_mip_col_val);
    }
    return solution;
}

} // namespace rigroute::tour
