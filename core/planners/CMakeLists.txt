set(drilling core/planners/drilling)
rigroute_folder(${drilling}/model USES core/pareto core/routing)
rigroute_folder(${drilling}/search/local USES ${drilling}/model)
rigroute_folder(${drilling}/search USES ${drilling}/search/local)
rigroute_folder(${drilling}/bound USES ${drilling}/model)
rigroute_folder(${drilling}/timing USES ${drilling}/model core/earthworks)
rigroute_folder(${drilling}/costing USES ${drilling}/timing)
rigroute_folder(${drilling}/selection USES core/routing)
rigroute_folder(${drilling}/fleet PRECOMPILE core USES ${drilling}/model core/inputs)
rigroute_folder(${drilling} PRECOMPILE core USES ${drilling}/fleet ${drilling}/search ${drilling}/timing)
rigroute_folder(${drilling}/schedule PRECOMPILE core USES ${drilling})
rigroute_folder(${drilling}/planning PRECOMPILE core USES ${drilling}/schedule ${drilling}/costing ${drilling}/bound
                ${drilling}/selection)
rigroute_folder(${drilling}/export PRECOMPILE core USES ${drilling}/schedule)

rigroute_folder(core/planners/field PRECOMPILE core USES core/inputs)

rigroute_folder(core/planners/tour/search USES core/pareto core/routing HIDES GLPK::GLPK)
rigroute_folder(core/planners/tour PRECOMPILE core USES core/planners/tour/search core/planners/field)

rigroute_folder(core/planners/rounds/search USES core/pareto core/routing)
rigroute_folder(core/planners/rounds PRECOMPILE core USES core/planners/rounds/search core/planners/field)

rigroute_folder(core/planners/haulage/search USES core/pareto)
rigroute_folder(core/planners/haulage PRECOMPILE core USES core/planners/haulage/search core/gis/tables core/gis/export core/settings)

rigroute_folder(core/planners PRECOMPILE core
    USES core/settings HIDES ${drilling} core/planners/tour core/planners/rounds core/planners/haulage)
