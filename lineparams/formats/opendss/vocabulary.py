"""OpenDSS's commands and options, in its own order, which decides what they can be shortened to."""

COMMANDS = (
    "new edit more m ~ select save show solve enable disable plot reset compile set dump open close redirect help quit "
    "? next panel sample clear about calcvoltagebases setkvbase buildy get init export fileedit voltages currents "
    "powers seqvoltages seqcurrents seqpowers losses phaselosses cktlosses allocateloads formedit totals capacity "
    "classes userclasses zsc zsc10 zscrefresh ysc puvoltages varvalues varnames buscoords makebuslist makeposseq "
    "reduce interpolate alignfile top rotate vdiff summary distribute di_plot comparecases yearlycurves cd visualize "
    "closedi doscmd estimate reconductor _initsnap _solvenocontrol _samplecontrols _docontrolactions _showcontrolqueue "
    "_solvedirect _solvepflow addbusmarker uuids setloadandgenkv cvrtloadshapes nodediff rephase setbusxy "
    "updatestorage obfuscate latlongcoords batchedit pstcalc variable reprocessbuses clearbusmarkers relcalc var "
    "cleanup finishtimestep nodelist connect disconnect remove calcincmatrix calcincmatrix_o refine_buslevels "
    "calclaplacian exportoverloads exportvviolations zsc012 allpceatbus allpdeatbus totalpowers giscoords clearall "
    "comhelp newactor wait solveall abort clone"
).split()
NOT_CARRIED_OUT = ("makeposseq", "reduce", "reconductor", "rephase", "remove")  # though they change the network

# Only those that matter here, and those before them that begin alike.
OPTIONS = (
    "type element frequency class object circuit editor tolerance emergvminpu controlmode defaultdaily defaultyearly "
    "basefrequency datapath defaultbasefrequency earthmodel"
).split()
