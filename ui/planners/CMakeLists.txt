set(drilling ui/planners/drilling)
rigroute_folder(${drilling}/document PRECOMPILE widgets USES ui/document core/planners/drilling/export
                core/planners/drilling/planning)
rigroute_folder(${drilling}/charts PRECOMPILE widgets USES ${drilling}/document ui/charts)
rigroute_folder(${drilling}/map PRECOMPILE widgets USES ${drilling}/document ui/controls ui/map)
rigroute_folder(${drilling}/choice PRECOMPILE widgets USES ${drilling}/map ui/choice)
rigroute_folder(${drilling}/fleet PRECOMPILE widgets USES ${drilling}/document ui/charts ui/controls)
rigroute_folder(${drilling}/details PRECOMPILE widgets USES ${drilling}/charts ${drilling}/choice ${drilling}/fleet)
rigroute_folder(${drilling}/report PRECOMPILE widgets USES ${drilling}/charts ${drilling}/choice ui/report ui/scene)
rigroute_folder(${drilling} PRECOMPILE widgets USES ${drilling}/details ${drilling}/report ui/workspace)

rigroute_folder(ui/planners/field PRECOMPILE widgets USES core/planners/field ui/charts ui/workspace)
rigroute_folder(ui/planners/tour PRECOMPILE widgets USES core/planners/tour ui/planners/field)
rigroute_folder(ui/planners/rounds PRECOMPILE widgets USES core/planners/rounds ui/planners/field)
rigroute_folder(ui/planners/haulage PRECOMPILE widgets USES core/planners/haulage ui/choice ui/workspace)

rigroute_folder(ui/planners PRECOMPILE widgets
    USES ui/workspace HIDES ${drilling} ui/planners/tour ui/planners/rounds ui/planners/haulage)
