from HoleStandards import startup

startup.start()
