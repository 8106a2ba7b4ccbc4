from HoleStandards.gui import workbench

workbench.register()
