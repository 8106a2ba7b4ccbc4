from HoleStandards import startup

startup.start(from_wheel=True)
